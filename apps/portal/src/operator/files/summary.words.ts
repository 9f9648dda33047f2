import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  andMore: [(n: number) => `And ${number(n)} more.`, (n: number) => `और ${number(n)} बाकी।`],

  changes: ['What changes', 'क्या बदलता है'],
  changesLead: ['The largest changes come first.', 'सबसे बड़े बदलाव पहले हैं।'],
  fromTo: [
    (before: number, after: number) => `From ${number(before)} to ${number(after)}`,
    (before: number, after: number) => `${number(before)} से ${number(after)}`,
  ],
  unchanged: ['Unchanged', 'वही'],
  enrolled: ['Applicants added', 'नए आवेदक'],
  corrected: ['Applicants corrected', 'सुधारे गए आवेदक'],
  listsReplaced: ['Lists replaced', 'बदली गई विकल्प-सूचियाँ'],
  added: ['Programmes added', 'नए पाठ्यक्रम'],
  removed: ['Programmes removed', 'हटाए गए पाठ्यक्रम'],
  seatChanges: ['Changes to the seats', 'सीटों में बदलाव'],
  rollChanges: ['Changes to the roll', 'आवेदक सूची में बदलाव'],
  listChanges: ['Saved lists that are replaced', 'सहेजी हुई सूचियाँ जो बदलेंगी'],
  leftOut: ['Not in this file, and kept on the roll', 'इस फ़ाइल में नहीं हैं, पर सूची में रहेंगे'],
  before: ['Before', 'पहले'],
  choicesBefore: ['Choices before', 'पहले के विकल्प'],
  after: ['After', 'बाद में'],

  totals: ['Totals, with these files', 'इन फ़ाइलों के साथ कुल योग'],
  totalsLead: [
    'An applicant is eligible if her rank, category, types and tags let her take one of those seats.',
    'आवेदक तब पात्र है जब अपनी रैंक, श्रेणी, प्रकार और टैग से इनमें से कोई सीट ले सके।',
  ],
  programmes: ['Programmes', 'पाठ्यक्रम'],
  seats: ['Seats', 'सीटें'],
  applicants: ['Applicants', 'आवेदक'],
  eligible: ['Eligible', 'पात्र'],
  choices: ['Choices', 'विकल्प'],
  choseIt: ['Chose it', 'चुनने वाले'],
  nobody: ['Nobody', 'कोई नहीं'],
  byCategory: ['By category', 'श्रेणी के अनुसार'],
  byType: ['By horizontal type', 'क्षैतिज आरक्षण के प्रकार के अनुसार'],
  byList: ['By merit list', 'मेरिट सूची के अनुसार'],
  byTag: ['By tag', 'टैग के अनुसार'],
  byInstitute: ['By institute', 'संस्थान के अनुसार'],
  type: ['Type', 'प्रकार'],
  tag: ['Tag', 'टैग'],
  meritList: ['Merit list', 'मेरिट सूची'],
  plainList: ['The common list', 'सामान्य सूची'],

  readings: ['How each column was taken', 'कौन-सा कॉलम क्या माना गया'],
  readingsLead: [
    'If one is wrong, say what it is under “What the columns mean”, and check again.',
    'कोई गलत हो तो “कॉलम का अर्थ” में उसका अर्थ लिखें, और फिर जाँचें।',
  ],
  fileRows: [
    (file: string, rows: number) => `${file}: ${counted(rows, 'row')}`,
    (file: string, rows: number) => `${file}: ${number(rows)} पंक्तियाँ`,
  ],
  column: ['Column', 'कॉलम'],
  takenAs: ['Taken as', 'माना गया'],
  holds: ['Holds', 'इसमें है'],
  ignored: ['Ignored', 'छोड़ा गया'],
  guess: ['A guess', 'अनुमान'],
  byMap: ['As you said', 'आपके कहे अनुसार'],
});
