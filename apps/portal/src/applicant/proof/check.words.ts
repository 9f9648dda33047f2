import type { JudgedChoice } from '@avantan/proof';
import { words } from '../../language/words';

export const w = words({
  lead: [
    'This device checks your result against what the authority has signed.',
    'यह डिवाइस आपके परिणाम का मिलान उससे करता है जिस पर प्राधिकरण ने हस्ताक्षर किए हैं।',
  ],
  unsigned: ['This round cannot be checked here', 'यह राउंड यहाँ जाँचा नहीं जा सकता'],
  unsignedHint: [
    'The authority published it without a signature. Your result stands all the same.',
    'प्राधिकरण ने इसे बिना हस्ताक्षर के प्रकाशित किया। आपका परिणाम फिर भी मान्य है।',
  ],
  right: ['The check found nothing wrong', 'जाँच में कोई गड़बड़ी नहीं मिली'],
  readNotes: [
    'Read the notes below. Some things only you can judge.',
    'नीचे की टिप्पणियाँ पढ़ें। कुछ बातें केवल आप ही परख सकते हैं।',
  ],
  unfinished: ['The check could not be finished', 'जाँच पूरी नहीं हो सकी'],
  seeWhy: ['The reason is below.', 'कारण नीचे दिया है।'],
  wrong: ['The check found something wrong', 'जाँच में गड़बड़ी मिली'],
  whatToDo: [
    'Save your proof, below, and send it to the authority with a complaint. Keep to your deadlines meanwhile.',
    'नीचे से अपना प्रमाण सहेजें और शिकायत के साथ प्राधिकरण को भेजें। इस बीच अपनी समय-सीमाओं का पालन करते रहें।',
  ],
  helpline: [(line: string) => `Helpline: ${line}`, (line: string) => `हेल्पलाइन: ${line}`],

  sound: ['In order', 'ठीक है'],
  note: ['Note', 'टिप्पणी'],
  gap: ['Not checked', 'जाँचा नहीं गया'],
  fault: ['Wrong', 'गड़बड़ी'],
  statements: ['The signed result', 'हस्ताक्षरित परिणाम'],
  record: ['Your record in it', 'उसमें आपका रिकॉर्ड'],
  list: ['Your list', 'आपकी सूची'],
  seat: ['Your seat', 'आपकी सीट'],
  choices: ['Your higher choices', 'आपके ऊपर के विकल्प'],
  noSeat: ['no seat', 'कोई सीट नहीं'],
  readRecord: ['Read your record', 'अपना रिकॉर्ड पढ़ें'],
  onlyYouKnow: [
    'The round used these. Only you can tell whether they are right.',
    'राउंड में यही जानकारी ली गई। यह सही है या नहीं, यह केवल आप बता सकते हैं।',
  ],
  listedAs: ['On the roll as', 'आवेदक सूची में दर्ज'],
  response: ['Your response counted as', 'आपका जवाब माना गया'],
  eachChoice: ['See each choice', 'हर विकल्प देखें'],

  keepProof: ['Keep your proof', 'अपना प्रमाण रखें'],
  keepProofLead: [
    'One file has all of this. It shows your ranks, category and choices, so share it with care.',
    'यह सब एक फ़ाइल में है। उसमें आपकी रैंक, श्रेणी और विकल्प हैं, इसलिए सोचकर साझा करें।',
  ],
  saveProof: ['Save my proof', 'मेरा प्रमाण सहेजें'],
  anyoneCanCheck: ['Anyone can check it, without this website:', 'इसे कोई भी, इस वेबसाइट के बिना, जाँच सकता है:'],
  addFile: ['Check against a file that you saved earlier', 'पहले सहेजी फ़ाइल से मिलान करें'],
  addFileHint: ['A signed receipt or a proof, from any device', 'किसी भी डिवाइस से सहेजी हस्ताक्षरित रसीद या प्रमाण'],
  added: ['The check above now includes that file.', 'ऊपर की जाँच में अब वह फ़ाइल भी शामिल है।'],
  notHers: [
    'That file is damaged, or is not a receipt or a proof of yours from this counselling.',
    'वह फ़ाइल ख़राब है, या इस काउंसलिंग की आपकी रसीद या प्रमाण नहीं है।',
  ],
  sharedDevice: ['Is this someone else’s device?', 'क्या यह किसी और का डिवाइस है?'],
  deviceKeeps: [
    'It keeps your last receipts and letters and the results that it has seen, even after you sign out, to tell you if one changes. Save your proof first, then clear them.',
    'साइन आउट के बाद भी इसमें आपकी पिछली रसीदें, पत्र और देखे गए परिणाम रहते हैं, ताकि कुछ बदलने पर आपको बताया जा सके। पहले अपना प्रमाण सहेजें, फिर इन्हें मिटाएँ।',
  ],
  forget: ['Clear them from this device', 'इन्हें इस डिवाइस से मिटाएँ'],
  forgotten: ['This device no longer keeps them.', 'अब ये इस डिवाइस पर नहीं हैं।'],
  cannotKeep: [
    'This browser keeps nothing, so it cannot tell you if a result changes later. Save your proof.',
    'यह ब्राउज़र कुछ नहीं रखता, इसलिए बाद में परिणाम बदलने पर नहीं बता सकेगा। अपना प्रमाण सहेजें।',
  ],
});

type Saying = (closing: string, rank: string) => string;

export const outcomeWords = words<Record<JudgedChoice['outcome'], [Saying, Saying]>>({
  CLOSED: [
    (closing, rank) => `closed at ${closing}; your rank is ${rank}`,
    (closing, rank) => `${closing} पर भरा; आपकी रैंक ${rank} है`,
  ],
  RESERVED: [() => 'every seat went to someone with a reserved type', () => 'हर सीट आरक्षित प्रकार वाले आवेदक को मिली'],
  NOT_ELIGIBLE: [() => 'No seat here was open to you', () => 'यहाँ कोई सीट आपके लिए खुली नहीं थी'],
  LEFT_OUT: [() => 'Left out by your response', () => 'आपके जवाब के कारण नहीं लिया गया'],
  KEPT: [
    (closing) => `rank ${closing} kept a seat from an earlier round`,
    (closing) => `रैंक ${closing} ने पिछले राउंड की अपनी सीट रखी`,
  ],
  HIDDEN: [() => 'Closing rank not shown', () => 'क्लोज़िंग रैंक नहीं दिखाई गई'],
  WITHHELD: [() => 'Closing ranks not given', () => 'क्लोज़िंग रैंक नहीं दी गई'],
  TIED: [() => 'closed at your rank, by the lottery for ties', () => 'आपकी ही रैंक पर भरा, बराबरी की लॉटरी से'],
  PASSED_OVER: [
    (closing, rank) => `went to rank ${closing}, though yours is ${rank}`,
    (closing, rank) => `रैंक ${closing} को मिली, जबकि आपकी रैंक ${rank} है`,
  ],
  RESERVE_UNMET: [
    () => 'a seat reserved for applicants like you went to someone else',
    () => 'आप जैसे आवेदकों की आरक्षित सीट किसी और को मिली',
  ],
  SEAT_SPARE: [() => 'had a seat to spare', () => 'सीट बची थी'],
});
