import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: [(round: string) => `Result of ${round}`, (round: string) => `${round} का परिणाम`],
  noResult: ['This round has no result', 'इस राउंड का कोई परिणाम नहीं है'],
  back: ['Back to the rounds', 'राउंड पर लौटें'],
  unpublished: [
    'Only operators can see this. It is not yet published.',
    'इसे सिर्फ़ संचालक देख सकते हैं। यह अभी प्रकाशित नहीं हुआ है।',
  ],
  verified: ['The verifier found no fault', 'सत्यापन में कोई त्रुटि नहीं मिली'],
  verifiedHow: [
    'A separate program checked every seat against the rules. A result that it faults cannot be published.',
    'एक अलग प्रोग्राम ने हर सीट को नियमों से जाँचा है। जिस परिणाम में उसे त्रुटि मिले, वह प्रकाशित नहीं हो सकता।',
  ],
  digest: ['Fingerprint (SHA-256)', 'फ़िंगरप्रिंट (SHA-256)'],
  applicants: ['Applicants', 'आवेदक'],
  seated: ['Seated', 'सीट मिली'],
  forfeited: ['Forfeited', 'सीट ज़ब्त'],
  publish: ['Publish', 'प्रकाशित करें'],
  publishTitle: [(round: string) => `Publish ${round}?`, (round: string) => `${round} प्रकाशित करना है?`],
  publishMock: [
    (seated: number) =>
      `Everyone sees the result at once: ${counted(seated, 'applicant')} would be seated. It is a mock, and gives nobody a seat.`,
    (seated: number) =>
      `परिणाम तुरंत सबको दिखेगा: ${number(seated)} आवेदकों को सीट मिलती। यह मॉक है, इससे किसी को सीट नहीं मिलती।`,
  ],
  publishWhat: [
    (seated: number, lost: number) =>
      `Everyone sees the result at once: ${counted(seated, 'applicant')} seated, and ${counted(lost, 'seat')} forfeited. Only a public annulment can undo it.`,
    (seated: number, lost: number) =>
      `परिणाम तुरंत सबको दिखेगा: ${number(seated)} आवेदकों को सीट, और ${number(lost)} सीटें ज़ब्त। इसे सिर्फ़ सार्वजनिक निरस्तीकरण से पलटा जा सकता है।`,
  ],
  publishFinal: [
    'This is the final round. After it, seats and roll can change only for a spot round.',
    'यह अंतिम राउंड है। इसके बाद सीटें और आवेदक सूची सिर्फ़ स्पॉट राउंड के लिए बदल सकती हैं।',
  ],
  publishUnlisted: [
    'This counselling is not open to the public yet, so nobody will be sent an email or SMS.',
    'यह काउंसलिंग अभी सबके लिए नहीं खुली है, इसलिए किसी को ईमेल या SMS नहीं जाएगा।',
  ],
  asPublished: [
    'This is the result as it was published. It still has those who have left since.',
    'यह परिणाम वैसा है जैसा प्रकाशित हुआ था। इसमें वे भी हैं जो उसके बाद जा चुके हैं।',
  ],
  listsNow: ['See who holds a seat today', 'देखें कि आज सीट किसके पास है'],
  allotments: ['Allotments (CSV)', 'आवंटन (CSV)'],
  bundle: ['Bundle for checking (ZIP)', 'जाँच के लिए बंडल (ZIP)'],
  anonymousBundle: ['Bundle without ids (ZIP)', 'बिना पहचान का बंडल (ZIP)'],
  howToCheck: ['How to check a bundle', 'बंडल कैसे जाँचें'],
  unzip: [
    'Unzip it into a folder of the same name, and run its command beside that folder. This needs no server.',
    'इसे उसी नाम के फ़ोल्डर में अनज़िप करें, और उस फ़ोल्डर के पास इसका कमांड चलाएँ। इसके लिए सर्वर नहीं चाहिए।',
  ],

  byCategory: ['Seats by category', 'श्रेणी के अनुसार सीटें'],
  filled: ['Filled', 'भरीं'],
  lent: ['Passed on', 'आगे दी गईं'],
  inherited: ['Received', 'दूसरों से मिलीं'],
  totalsLead: [
    'Each seat is filled, passed on and taken under another category or pool, or vacant.',
    'हर सीट या तो भरी है, या आगे दी जाकर किसी और श्रेणी या पूल में भरी है, या खाली है।',
  ],
  vacant: ['Vacant', 'खाली'],
  unlisted: ['Rows not in the seat matrix', 'वे पंक्तियाँ जो सीट मैट्रिक्स में नहीं हैं'],
  total: ['Total', 'कुल'],
  groups: ['How each group fared', 'हर समूह का परिणाम'],
  against: [(round: string) => `Against ${round}`, (round: string) => `${round} की तुलना में`],
  group: ['Group', 'समूह'],
  seatedBefore: ['Seated before', 'पहले सीट थी'],
  seatedAfter: ['Seated now', 'अब सीट है'],
  GAIN: ['Better off', 'बेहतर'],
  LOSS: ['Worse off', 'कमतर'],
  SAME: ['Neither', 'बराबर'],
  forfeits: ['Who forfeits', 'किनकी सीट ज़ब्त'],
  forfeitsLead: [
    'They held a seat, and had not responded or completed a step by the cut-off.',
    'इनके पास सीट थी, पर कट-ऑफ़ तक जवाब नहीं आया या कोई चरण पूरा नहीं हुआ।',
  ],
  moves: ['Who moved', 'किनकी सीट बदली'],
  noMoves: ['Nobody’s seat changed.', 'किसी की सीट नहीं बदली।'],
  before: ['Before', 'पहले'],
  after: ['Now', 'अब'],
  change: ['By the applicant’s list', 'अपनी सूची के अनुसार'],
  overrides: ['Where a held seat decided', 'जहाँ पहले से मिली सीट निर्णायक रही'],
  noOverrides: ['Nobody was passed over for a holder.', 'किसी सीटधारक के कारण कोई पीछे नहीं छूटा।'],
  seat: ['Seat', 'सीट'],
  holder: ['Kept by', 'जिसके पास रही'],
  passedOver: ['Passed over', 'जो छूटा'],
  overrode: ['Who had', 'उसका आधार'],
  MERIT: ['A better rank', 'बेहतर रैंक'],
  RESERVE: ['A reserve', 'आरक्षण'],
  CATEGORY: ['A claim to a seat that was passed on', 'आगे दी गई सीट पर दावा'],
});
