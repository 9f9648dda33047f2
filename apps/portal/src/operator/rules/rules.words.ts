import { words } from '../../language/words';

export const w = words({
  create: ['New counselling', 'नई काउंसलिंग'],
  createNow: ['Create', 'बनाएँ'],
  title: ['Title', 'शीर्षक'],
  titleHint: ['Such as: Undergraduate admissions 2027', 'जैसे: स्नातक प्रवेश 2027'],
  createWhat: [
    'Next you set it up, step by step. It is not shown to the public until you open it.',
    'इसके बाद आप इसे चरण-दर-चरण तैयार करेंगे। जब तक आप न खोलें, यह सबको नहीं दिखेगी।',
  ],
  id: ['Short name', 'छोटा नाम'],
  idHint: [
    'For links, such as btech-2027: small letters, digits and hyphens. It and the title are public, and cannot be changed.',
    'लिंक के लिए, जैसे btech-2027: अंग्रेज़ी के छोटे अक्षर, अंक और हाइफ़न। यह और शीर्षक सार्वजनिक हैं, और बदले नहीं जा सकते।',
  ],
  rules: ['Rules', 'नियम'],
  settings: ['Settings', 'सेटिंग'],
  settingsLead: [
    'They can be changed until the first binding round closes. A missing lottery for ties, and the hiding of ranks, can be set at any time.',
    'इन्हें पहला बाध्यकारी राउंड बंद होने तक बदला जा सकता है। छूटी हुई बराबरी की लॉटरी और रैंक छिपाने का नियम कभी भी तय किए जा सकते हैं।',
  ],
  change: ['Change the settings', 'सेटिंग बदलें'],
  save: ['Save', 'सहेजें'],
  overridden: ['Set by the rulebook', 'नियमावली से तय'],
  rulebookLead: [
    'Everyone can read this. Once the first binding round has closed, a change needs a public reason.',
    'इसे सब पढ़ सकते हैं। पहला बाध्यकारी राउंड बंद होने के बाद बदलाव का कारण सार्वजनिक करना होता है।',
  ],
});
