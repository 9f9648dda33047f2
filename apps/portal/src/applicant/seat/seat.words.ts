import { words } from '../../language/words';

export const w = words({
  yourSeat: ['Your seat', 'आपकी सीट'],
  seatAtCutOff: ['Your seat when the round closed', 'राउंड बंद होते समय आपकी सीट'],
  letter: ['Allotment letter', 'आवंटन पत्र'],
  why: ['Why this seat?', 'यही सीट क्यों?'],
  question: ['What do you want in the next round?', 'अगले राउंड में आप क्या चाहते हैं?'],
  neverWorse: [
    'With any of these you keep this seat, unless you get one that you ranked higher. That one then replaces it, and you cannot go back.',
    'इनमें से हर जवाब में यह सीट आपकी रहती है, जब तक सूची में इससे ऊपर की कोई सीट न मिले। वह मिली तो इसकी जगह ले लेगी, और आप वापस नहीं आ सकेंगे।',
  ],
  FLOAT: [
    'Try for every choice above this one, at any institute.',
    'किसी भी संस्थान में, इससे ऊपर के हर विकल्प के लिए कोशिश करें।',
  ],
  SLIDE: ['Try only for higher choices at this same institute.', 'सिर्फ़ इसी संस्थान के ऊपर वाले विकल्पों के लिए कोशिश करें।'],
  FREEZE: [
    'Stay in this programme. Only the quota or category of your seat can change.',
    'इसी पाठ्यक्रम में रहें। सिर्फ़ आपकी सीट का कोटा या श्रेणी बदल सकती है।',
  ],
  send: ['Send my response', 'मेरा जवाब भेजें'],
  change: ['Change my response', 'मेरा जवाब बदलें'],
  recorded: [
    (response: string) => `Your response is recorded: ${response}`,
    (response: string) => `आपका जवाब दर्ज है: ${response}`,
  ],
  unsent: [(response: string) => `Not sent yet: ${response}`, (response: string) => `अभी भेजा नहीं गया: ${response}`],
  unconfirmed: [
    'No answer came, so your response may or may not be recorded. Send it again.',
    'सर्वर का जवाब नहीं आया, इसलिए पता नहीं कि आपका जवाब दर्ज हुआ या नहीं। उसे फिर से भेजें।',
  ],
  stillStands: [
    (response: string) => `Until you send it, your response is still ${response}.`,
    (response: string) => `इसे भेजने तक आपका जवाब ${response} ही रहेगा।`,
  ],
  stands: [
    'It stands for later rounds too. You can change it while a round is open.',
    'यह आगे के राउंड में भी लागू रहेगा। राउंड खुला हो तो आप इसे बदल सकते हैं।',
  ],
  countsAs: [
    (given: string, counted: string) =>
      `The next round does not allow ${given}, so your response counts as ${counted}.`,
    (given: string, counted: string) => `अगले राउंड में ${given} की अनुमति नहीं है, इसलिए आपका जवाब ${counted} माना जाएगा।`,
  ],
  respondLater: ['When the next round opens, come back here to respond.', 'अगला राउंड खुलने पर जवाब देने के लिए यहाँ लौटें।'],
});
