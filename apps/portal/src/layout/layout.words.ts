import { words } from '../language/words';

export const w = words({
  skip: ['Skip to the content', 'सीधे सामग्री पर जाएँ'],
  signOut: ['Sign out', 'साइन आउट'],
  publicPages: ['For everyone', 'सबके लिए'],
  schedule: ['Schedule', 'समय-सारणी'],
  seats: ['Seats', 'सीटें'],
  ranks: ['Closing ranks', 'अंतिम रैंक'],
  rules: ['Rules', 'नियम'],
  signIn: ['Sign in', 'साइन इन'],
  application: [(id: string) => `Applicant ${id}`, (id: string) => `आवेदक ${id}`],
  home: ['Home', 'होम'],
  choices: ['Choices', 'विकल्प'],
  result: ['Result', 'परिणाम'],
  details: ['Details', 'विवरण'],
  history: ['History', 'इतिहास'],
  menu: ['Menu', 'मेन्यू'],
  helpline: ['Helpline', 'हेल्पलाइन'],
  notFound: ['Page not found', 'पृष्ठ नहीं मिला'],
  nothingHere: ['There is nothing at this address', 'इस पते पर कुछ नहीं है'],
  toStart: ['See all counsellings', 'सभी काउंसलिंग देखें'],
});
