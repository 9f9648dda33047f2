import { words } from '../../language/words';

export const w = words({
  create: ['New counselling', 'नई काउंसलिंग'],
  createNow: ['Create', 'बनाएँ'],
  title: ['Title', 'शीर्षक'],
  id: ['Short name', 'छोटा नाम'],
  idHint: [
    'For links, such as btech-2027: small letters, digits and hyphens. It and the title are public, and cannot be changed.',
    'लिंक के लिए, जैसे btech-2027: अंग्रेज़ी के छोटे अक्षर, अंक और हाइफ़न। यह और शीर्षक सार्वजनिक हैं, और बदले नहीं जा सकते।',
  ],
  rules: ['Rules', 'नियम'],
  lead: [
    'They can be changed until the first binding round closes. A missing tie seed can be added later.',
    'इन्हें पहला बाध्यकारी राउंड बंद होने तक बदला जा सकता है। टाई सीड न हो तो बाद में भी जोड़ा जा सकता है।',
  ],
  change: ['Change the rules', 'नियम बदलें'],
  save: ['Save', 'सहेजें'],
  transfer: ['Vacant OBC seats', 'खाली OBC सीटें'],
  BETWEEN_ROUNDS: ['Go to OPEN after a round leaves them vacant', 'एक राउंड में खाली रहने के बाद OPEN को मिलें'],
  WITHIN_ROUND: ['Go to OPEN in the same round', 'उसी राउंड में OPEN को मिलें'],
  NONE: ['Stay vacant', 'खाली रहें'],
  counting: ['An applicant with several reserves', 'एक से अधिक आरक्षण वाला आवेदक'],
  ONE_TO_ALL: ['Counts toward all of them (they must nest)', 'सभी में गिना जाए (वे एक-दूसरे के भीतर हों)'],
  ONE_TO_ONE: ['Counts toward one of them', 'किसी एक में गिना जाए'],
  silence: ['A holder who does not respond', 'जवाब न देने वाला सीटधारक'],
  FORFEIT: ['Loses the seat, and leaves', 'सीट खो दे, और बाहर हो जाए'],
  FLOAT: ['Keeps the seat, and floats', 'सीट रखे, और फ़्लोट माना जाए'],
  edits: ['Choices after the first binding round', 'पहले बाध्यकारी राउंड के बाद विकल्प'],
  false: ['Are locked', 'लॉक रहें'],
  true: ['Can still be changed', 'बदले जा सकें'],
  tieSeed: ['Tie seed', 'टाई सीड'],
  tieSeedHint: [
    'Any text. It orders equal ranks by a public draw. Without it, a roll with equal ranks is refused.',
    'कोई भी पाठ। इससे बराबर रैंक का क्रम सार्वजनिक ड्रॉ से तय होता है। इसके बिना बराबर रैंक वाली सूची स्वीकार नहीं होती।',
  ],
});
