import { counted, number } from '../language/format';
import { listName } from '../language/names';
import { words } from '../language/words';

export const w = words({
  rank: [
    (list: string) => (list ? `${listName(list)} rank` : 'Rank'),
    (list: string) => (list ? `${listName(list)} रैंक` : 'रैंक'),
  ],
  disclosed: ['Category disclosed', 'घोषित श्रेणी'],
  types: ['Reserves disclosed', 'घोषित आरक्षण'],
  tags: ['Eligibility', 'पात्रता'],
  rejected: ['Claims rejected', 'खारिज दावे'],
  place: ['No.', 'क्रम'],
  anyCategory: ['Any', 'कोई भी'],
  choice: [(n: number) => `Choice ${number(n)}`, (n: number) => `विकल्प ${number(n)}`],
  extra: ['Granted by the authority', 'प्राधिकरण द्वारा दी गई'],
  passedOn: [(source: string) => `Passed on from ${source}`, (source: string) => `${source} से आई सीट`],
  choices: [(n: number) => counted(n, 'choice'), (n: number) => `${number(n)} विकल्प`],
  lost: [(seat: string) => `Seat lost: ${seat}`, (seat: string) => `जो सीट गई: ${seat}`],
  regained: [(seat: string) => `Seat given back: ${seat}`, (seat: string) => `जो सीट वापस मिली: ${seat}`],
  frozenByRule: [
    'The rules froze it, as it came by one of the first choices.',
    'सबसे ऊपर के विकल्पों में से मिलने के कारण यह नियम से फ़्रीज़ हुई।',
  ],
  forfeit: ['The application left the counselling.', 'आवेदन काउंसलिंग से बाहर हो गया।'],
  decline: ['The application stayed in, for higher choices.', 'आवेदन ऊपर के विकल्पों के लिए काउंसलिंग में बना रहा।'],
  closes: [(at: string) => `Closes ${at}`, (at: string) => `बंद होने का समय ${at}`],
  message: ['Message', 'संदेश'],
  undone: ['Undone when a round was annulled', 'राउंड निरस्त होने से यह रद्द हुआ'],
  receipt: ['Receipt', 'रसीद'],
  applicant: ['by the applicant', 'आवेदक द्वारा'],
  operator: ['by the authority', 'प्राधिकरण द्वारा'],
  institute: ['by the institute', 'संस्थान द्वारा'],
  service: ['by the authority’s system', 'प्राधिकरण की प्रणाली द्वारा'],
  system: ['automatically', 'स्वचालित'],
});
