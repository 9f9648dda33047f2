import { counted, number } from '../language/format';
import { words } from '../language/words';

export const w = words({
  counsellings: ['Counsellings', 'काउंसलिंग'],
  welcome: [
    'Seats are allotted by merit, by the reservation rules, and by each applicant’s own order of choices.',
    'सीटें मेरिट, आरक्षण के नियमों और हर आवेदक के अपने विकल्प-क्रम से आवंटित होती हैं।',
  ],
  noCounsellings: ['No counselling has been announced yet', 'अभी किसी काउंसलिंग की घोषणा नहीं हुई है'],
  createFirst: ['Create your first counselling', 'अपनी पहली काउंसलिंग बनाएँ'],
  createFirstHint: [
    'Press “New counselling” above. You are then led through its rules, seats, applicants and rounds. It stays unlisted until you open it.',
    'ऊपर “नई काउंसलिंग” दबाएँ। फिर एक-एक करके उसके नियम, सीटें, आवेदक और राउंड तय होंगे। आपके खोलने तक वह सार्वजनिक सूची में नहीं दिखेगी।',
  ],
  unlisted: ['Unlisted: not yet open to the public', 'असूचीबद्ध: अभी आम लोगों के लिए नहीं खुली'],
  setUp: ['Go on with the set-up', 'तैयारी जारी रखें'],
  staff: ['Staff', 'कर्मचारी'],
  desk: ['Institute’s desk', 'संस्थान का डेस्क'],
  myApplication: ['My application', 'मेरा आवेदन'],
  operate: ['Operate', 'संचालन करें'],
  scheduleAndRanks: ['Schedule, seats and ranks', 'समय-सारणी, सीटें और रैंक'],
  staffSignIn: ['Staff sign-in', 'कर्मचारी साइन-इन'],

  schedule: ['Schedule', 'समय-सारणी'],
  inZone: [
    (zone: string) => `Times are in your time zone: ${zone}.`,
    (zone: string) => `सभी समय आपके समय-क्षेत्र में हैं: ${zone}।`,
  ],
  instructions: ['Instructions', 'निर्देश'],
  helpline: ['Helpline', 'हेल्पलाइन'],
  noRounds: ['No round is scheduled yet', 'अभी कोई राउंड तय नहीं हुआ है'],
  noRoundsHint: [
    'The dates will appear here as soon as the authority sets them.',
    'प्राधिकरण के तय करते ही तारीखें यहाँ दिखेंगी।',
  ],
  givesNoSeat: ['Practice: gives no seat', 'अभ्यास: सीट नहीं मिलती'],
  opens: ['Opens', 'खुलने का समय'],
  closes: ['Closes', 'बंद होने का समय'],
  published: ['Result published', 'परिणाम प्रकाशित'],
  seated: ['Seated', 'सीट मिली'],
  wouldSeat: ['Would have been seated', 'सीट मिलती'],
  earlierRounds: ['Published rounds', 'जिनका परिणाम आ चुका है'],
  seatedOf: [
    (seated: number, all: number) => `${number(seated)} of ${counted(all, 'applicant')}`,
    (seated: number, all: number) => `${number(all)} में से ${number(seated)} आवेदकों को`,
  ],
  reopened: ['Reopened', 'फिर खोला गया'],
  annulled: ['Earlier result, since annulled', 'पहले का परिणाम, जो निरस्त हुआ'],
  mayMove: [
    'A round opens only after the one before it is published. If that is late, its closing time moves by as much.',
    'हर राउंड पिछले राउंड का परिणाम आने के बाद ही खुलता है। उसमें देर हो तो बंद होने का समय भी उतना ही आगे बढ़ता है।',
  ],

  seatMatrix: ['Seat matrix', 'सीट मैट्रिक्स'],
  seatsLead: [
    'Seats by category, and by whom they are for. Reserves, such as for disability, are part of the category’s seats.',
    'किस श्रेणी में, किसके लिए, कितनी सीटें हैं। दिव्यांगता जैसे क्षैतिज आरक्षण श्रेणी की सीटों में ही शामिल हैं।',
  ],
  noSeats: ['The seat matrix is not published yet', 'सीट मैट्रिक्स अभी प्रकाशित नहीं हुआ है'],
  reservedFor: [(type: string) => `of which for ${type}`, (type: string) => `इनमें ${type} के लिए`],
  noSeatsThisTime: ['It has no seats in this counselling.', 'इस काउंसलिंग में इसकी कोई सीट नहीं है।'],
  rankedBy: [(list: string) => `These seats go by the ${list}.`, (list: string) => `ये सीटें ${list} से मिलती हैं।`],
  triedInOrder: [(rows: string) => `Tried in this order: ${rows}`, (rows: string) => `आज़माने का क्रम: ${rows}`],

  ranks: ['Opening and closing ranks', 'आरंभिक और अंतिम रैंक'],
  ranksLead: [
    'The best and the last rank that got a seat. They describe a past round, and promise nothing about the next.',
    'सीट पाने वाली सबसे अच्छी और सबसे आख़िरी रैंक। ये पिछले राउंड की हैं, अगले राउंड का वादा नहीं।',
  ],
  noRanks: ['No result is published yet', 'अभी कोई परिणाम प्रकाशित नहीं हुआ है'],
  noRanksHint: ['Ranks appear here after the first round.', 'पहले राउंड के बाद रैंक यहाँ दिखेंगी।'],
  type: ['Reserve', 'आरक्षण'],
  filled: ['Filled', 'भरीं'],
  lent: [(n: number) => `${number(n)} passed on`, (n: number) => `${number(n)} आगे दी`],
  inherited: [(n: number) => `+${number(n)} received`, (n: number) => `+${number(n)} दूसरों से`],
  ownTerms: [
    'Ranks are on each line’s own merit list, which the seat matrix names.',
    'रैंक हर पंक्ति की अपनी मेरिट सूची की हैं, जिसका नाम सीट मैट्रिक्स में है।',
  ],
  opening: ['Opening', 'आरंभिक'],
  closing: ['Closing', 'अंतिम'],
  found: [(n: number) => counted(n, 'programme'), (n: number) => `${number(n)} पाठ्यक्रम`],
  dash: [
    'A dash means that there is no such rank, or that it is withheld because it could identify someone.',
    'डैश का अर्थ है कि ऐसी कोई रैंक नहीं है, या किसी की पहचान छिपाने के लिए वह नहीं दिखाई गई।',
  ],
  seatsFor: ['Seats for', 'किसके लिए सीटें'],
  mockRanks: [
    'These ranks are from a mock round, which gave nobody a seat.',
    'ये रैंक मॉक राउंड की हैं, जिससे किसी को सीट नहीं मिली।',
  ],
  MOCK: ['Mock', 'मॉक'],
  REGULAR: ['Round', 'राउंड'],
  FINAL: ['Round', 'राउंड'],
  SPOT: ['Spot', 'स्पॉट'],
  trend: ['Across rounds', 'सभी राउंड में'],
  chart: ['Closing rank in each round', 'हर राउंड की अंतिम रैंक'],
});
