import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Admission lists', 'प्रवेश सूचियाँ'],
  list: ['Admission list', 'प्रवेश सूची'],
  holders: ['Seat holders now', 'अभी के सीट-धारक'],
  trueNow: [
    'Those who hold a seat at this moment. Whoever has withdrawn or lost her seat is not on it.',
    'जिनके पास इस समय सीट है। नाम वापस ले चुके या सीट खो चुके आवेदक इसमें नहीं हैं।',
  ],
  asPublished: [
    'A round’s own download, under Rounds, stays as it was published, and still lists those who have left since.',
    '“राउंड” पृष्ठ से मिलने वाली फ़ाइल वैसी ही रहती है जैसी प्रकाशित हुई थी, और उसमें बाद में छोड़ चुके आवेदक भी रहते हैं।',
  ],
  workbook: ['Download workbook', 'वर्कबुक डाउनलोड करें'],
  byProgramme: ['A new page for each programme', 'हर पाठ्यक्रम नए पृष्ठ पर'],
  chooseInstitute: [
    'The downloads have them all. To see or print the list, choose one institute at a time.',
    'डाउनलोड में ये सभी हैं। सूची देखने या प्रिंट करने के लिए एक बार में एक संस्थान चुनें।',
  ],
  chooseProgramme: [
    'The downloads have them all. To see or print the list, choose one programme at a time.',
    'डाउनलोड में ये सभी हैं। सूची देखने या प्रिंट करने के लिए एक बार में एक पाठ्यक्रम चुनें।',
  ],
  madeAt: [(time: string) => `As it stood on ${time}`, (time: string) => `${time} की स्थिति`],
  serial: ['No.', 'क्रम'],
  rank: ['Rank', 'रैंक'],
  seat: ['Seat', 'सीट'],
  claims: ['Claims', 'दावे'],

  next: ['Next in line', 'कतार में अगले'],
  noPromise: ['This promises nobody a seat', 'यह किसी को सीट का वादा नहीं है'],
  noPromiseWhy: [
    'It shows the best ranked of those who would rather have the seat than what they hold now. Only a round gives seats, and it may give them to others: lists change, reserves apply, and one applicant can be first in many lines.',
    'इसमें सबसे अच्छी रैंक वाले वे आवेदक हैं जो अपनी मौजूदा स्थिति से इस सीट को बेहतर मानते हैं। सीट सिर्फ़ राउंड से मिलती है, और वह किसी और को भी मिल सकती है: विकल्प बदलते हैं, आरक्षण लागू होते हैं, और एक ही आवेदक कई कतारों में पहला हो सकता है।',
  ],
  everyProgramme: ['For every programme:', 'सभी पाठ्यक्रमों के लिए:'],
  choose: ['Choose one', 'एक चुनें'],
  chooseToSee: ['Choose a programme to see who is next', 'कतार देखने के लिए कोई पाठ्यक्रम चुनें'],
  free: [
    (n: number) => (n > 0 ? `${counted(n, 'seat')} free` : 'No seat free'),
    (n: number) => (n > 0 ? `${number(n)} सीट खाली` : 'कोई सीट खाली नहीं'),
  ],
  reserveOf: [
    (row: string, type: string) => `${row}: its reserve for ${type}`,
    (row: string, type: string) => `${row}: इसमें आरक्षित, ${type}`,
  ],
  reading: [
    'Every applicant’s choices are being read. A long roll takes a while.',
    'हर आवेदक के विकल्प पढ़े जा रहे हैं। लंबी सूची में कुछ समय लगता है।',
  ],
  nobodyWaits: ['Nobody is waiting.', 'कतार में कोई नहीं है।'],
  choice: ['Choice no.', 'विकल्प क्रम'],
  holds: [(seat: string) => `Holds now: ${seat}`, (seat: string) => `मौजूदा सीट: ${seat}`],
  thisProgramme: ['this programme', 'यही पाठ्यक्रम'],
  noSeat: ['Holds no seat', 'कोई सीट नहीं'],
});
