import { counted, number } from '../language/format';
import { words } from '../language/words';

export const w = words({
  rank: [(list: string) => (list ? `Rank (${list})` : 'Rank'), (list: string) => (list ? `रैंक (${list})` : 'रैंक')],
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
  receipt: ['Receipt', 'रसीद'],
  applicant: ['by the applicant', 'आवेदक द्वारा'],
  operator: ['by the authority', 'प्राधिकरण द्वारा'],
  system: ['automatically', 'स्वचालित'],
});
