import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  awaiting: ['Your result is still to come', 'आपका परिणाम अभी आना है'],
  unseatedSoFar: ['You have no seat so far', 'अभी तक आपको कोई सीट नहीं मिली है'],
  unseated: ['You did not get a seat', 'आपको कोई सीट नहीं मिली'],
  seated: ['You hold a seat', 'आपके पास सीट है'],
  atRisk: ['You hold a seat, and must act to keep it', 'आपके पास सीट है, पर उसे बचाने के लिए कुछ करना बाकी है'],
  awaitsResult: ['The result is awaited', 'परिणाम आना बाकी है'],
  seatIsGone: ['You no longer hold this seat', 'यह सीट अब आपके पास नहीं है'],
  hasLeft: ['You are no longer in this counselling', 'अब आप इस काउंसलिंग में नहीं हैं'],

  reasonGiven: ['The authority’s reason:', 'प्राधिकरण का बताया कारण:'],
  askHelpline: ['If this is a mistake, contact the authority at once:', 'अगर यह गलती है तो तुरंत प्राधिकरण से संपर्क करें:'],
  askAuthority: [
    'If this is a mistake, contact the admissions authority at once.',
    'अगर यह गलती है तो तुरंत प्रवेश प्राधिकरण से संपर्क करें।',
  ],
  left: [
    'You are in no further round. Only the admissions authority can bring you back.',
    'अब आप आगे के किसी राउंड में नहीं हैं। केवल प्रवेश प्राधिकरण आपको वापस ला सकता है।',
  ],
  isBack: [
    'The authority has since brought you back, without that seat.',
    'उसके बाद प्राधिकरण ने आपको काउंसलिंग में वापस ले लिया है, पर वह सीट नहीं लौटी है।',
  ],

  hasClosed: [
    (round: string) => `${round} has closed. Nothing can be changed until its result is out.`,
    (round: string) => `${round} बंद हो चुका है। उसका परिणाम आने तक कुछ बदला नहीं जा सकता।`,
  ],
  heldAtCutOff: [
    'The seat shown is the one you had when it closed. The result will say whether you still have it.',
    'यहाँ वह सीट दिख रही है जो राउंड बंद होते समय आपके पास थी। वह अब भी आपकी है या नहीं, यह परिणाम से पता चलेगा।',
  ],
  wasMock: [
    (round: string) => `${round} was only practice. It gave nobody a seat, and the real result can differ.`,
    (round: string) => `${round} सिर्फ़ अभ्यास था। उससे किसी को सीट नहीं मिली, और असली परिणाम अलग हो सकता है।`,
  ],
  isMock: [
    (round: string) => `${round} is only practice: it gives nobody a seat, and locks nothing.`,
    (round: string) => `${round} सिर्फ़ अभ्यास है: इससे किसी को सीट नहीं मिलती, और कुछ लॉक नहीं होता।`,
  ],
  isSpot: [
    (round: string) => `${round} fills the seats that are still vacant. A seat from it is a real allotment.`,
    (round: string) => `${round} में खाली बची सीटें भरी जाती हैं। इसमें मिली सीट असली आवंटन है।`,
  ],

  nextRound: ['The next round', 'अगला राउंड'],
  HOLDER: [
    (round: string) => `${round} is only for those with no seat, so you sit it out.`,
    (round: string) => `${round} सिर्फ़ उनके लिए है जिनके पास सीट नहीं है, इसलिए आप उसमें शामिल नहीं हैं।`,
  ],
  RANK: [
    (round: string) => `${round} is for other ranks than yours, so you sit it out.`,
    (round: string) => `${round} दूसरी रैंक वालों के लिए है, इसलिए आप उसमें शामिल नहीं हैं।`,
  ],
  TAGS: [
    (round: string) => `${round} is for a group that the roll does not put you in, so you sit it out.`,
    (round: string) => `${round} जिस समूह के लिए है, सूची के अनुसार आप उसमें नहीं आते, इसलिए आप उसमें शामिल नहीं हैं।`,
  ],
  needsNoResponse: ['It asks for no response from you.', 'उसके लिए आपको कोई जवाब नहीं देना है।'],
  givesNoSeat: ['It gives you no seat.', 'उसमें आपको सीट नहीं मिलेगी।'],

  awaitsOfficer: [
    'Your answer to a query is with the officer, who may ask again.',
    'सवाल पर आपका जवाब अधिकारी के पास है। वे दोबारा भी पूछ सकते हैं।',
  ],
  mayMove: [
    'A later round can move you to a higher choice, as your response allows.',
    'आपके जवाब के अनुसार, आगे के राउंड में आपको ऊपर का कोई विकल्प मिल सकता है।',
  ],
  programmeIsSettled: [
    'As things stand, later rounds keep you in this programme. Only the quota or category of your seat can change.',
    'अभी की स्थिति में आगे के राउंड में आपका पाठ्यक्रम यही रहेगा। सिर्फ़ सीट का कोटा या श्रेणी बदल सकती है।',
  ],
  frozenByRule: [
    'You got one of your top choices, so the rules keep you in this programme. No response is needed.',
    'आपको अपने सबसे ऊपर के विकल्पों में से एक मिला है, इसलिए नियमों के अनुसार आपका पाठ्यक्रम यही रहेगा। जवाब देने की ज़रूरत नहीं है।',
  ],
  seatIsSettled: ['This allotment is final.', 'यह आवंटन अंतिम है।'],
  noRoundToCome: [
    'No further round is scheduled. If the authority holds a spot round, it will show here.',
    'आगे कोई राउंड तय नहीं है। प्राधिकरण ने स्पॉट राउंड कराया तो वह यहाँ दिखेगा।',
  ],
  stillIn: ['You are still in the counselling.', 'आप अब भी काउंसलिंग में शामिल हैं।'],
  noChoicesLeft: [
    'Your list has no choices, so as it stands no round can give you a seat.',
    'आपकी सूची में कोई विकल्प नहीं है, इसलिए इस स्थिति में किसी राउंड में सीट नहीं मिल सकती।',
  ],
  listWillBeUsed: [
    (n: number) => `You take part with your ${counted(n, 'saved choice')}.`,
    (n: number) => `आप सहेजे हुए ${number(n)} विकल्प के साथ शामिल हैं।`,
  ],
  staysIn: [
    (n: number) => `You stay in with your ${counted(n, 'saved choice')}, and a later round may give you a seat.`,
    (n: number) => `आप सहेजे हुए ${number(n)} विकल्प के साथ शामिल हैं, और आगे के राउंड में आपको सीट मिल सकती है।`,
  ],
});
