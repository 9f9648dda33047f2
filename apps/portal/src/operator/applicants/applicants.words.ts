import { words } from '../../language/words';

export const w = words({
  all: ['All applicants', 'सभी आवेदक'],
  notOnRoll: [(id: string) => `“${id}” is not on the roll`, (id: string) => `“${id}” सूची में नहीं है`],
  exactly: ['Capital letters and leading zeros count.', 'बड़े-छोटे अक्षर और शुरू के शून्य भी मायने रखते हैं।'],
  claims: ['Ranks and claims', 'रैंक और दावे'],
  steps: ['Fees and documents', 'शुल्क और दस्तावेज़'],
  message: ['The answer', 'जवाब'],

  contacts: ['Contacts and signing in', 'संपर्क और साइन-इन'],
  name: ['Name', 'नाम'],
  email: ['Email', 'ईमेल'],
  mobile: ['Mobile', 'मोबाइल'],
  language: ['Language of messages', 'संदेशों की भाषा'],
  EN: ['English', 'अंग्रेज़ी'],
  HI: ['Hindi', 'हिन्दी'],
  unreachable: [
    'With no email or mobile, this applicant gets no messages, and needs a link to sign in.',
    'ईमेल या मोबाइल न होने से इस आवेदक को कोई संदेश नहीं जाता, और साइन-इन के लिए लिंक चाहिए।',
  ],
  days: ['Days that it lasts', 'कितने दिन चले'],
  linkUntil: [
    (time: string) => `Copy it now: it is not shown again. It works until ${time}.`,
    (time: string) => `इसे अभी कॉपी कर लें: यह दोबारा नहीं दिखेगा। यह ${time} तक चलेगा।`,
  ],
  revoked: ['The earlier links no longer work', 'पहले के लिंक अब नहीं चलेंगे'],

  history: ['History', 'इतिहास'],
  choices: ['Choices', 'विकल्प'],
  noChoices: ['No choices are saved.', 'कोई विकल्प सहेजा नहीं गया।'],
  uploadChoices: ['Upload a list on the applicant’s behalf', 'आवेदक की ओर से विकल्प सूची अपलोड करें'],
  messages: ['Messages', 'संदेश'],
  result: ['Result', 'परिणाम'],
  asSheSees: ['As the applicant sees it.', 'जैसा आवेदक को दिखता है।'],
});
