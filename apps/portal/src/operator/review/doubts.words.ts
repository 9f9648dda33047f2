import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  doubtful: ['This result looks wrong', 'इस परिणाम पर संदेह है'],
  heldBack: [
    'This result did not publish itself, because it looks wrong',
    'इस परिणाम पर संदेह है, इसलिए यह अपने आप प्रकाशित नहीं हुआ',
  ],
  NOBODY_SEATED: ['Nobody has a seat in this result', 'इस परिणाम में किसी को सीट नहीं मिली'],
  CATEGORY_UNCLAIMED: [
    (name: string, seats: number) =>
      `Nobody in this round is of the category ${name}, which has ${counted(seats, 'seat')}`,
    (name: string, seats: number) => `${name} श्रेणी की ${number(seats)} सीटें हैं, पर इस राउंड में उसका कोई दावेदार नहीं`,
  ],
  TYPE_UNCLAIMED: [
    (name: string, seats: number) =>
      `Nobody in this round claims the reserve for ${name}, which has ${counted(seats, 'seat')}`,
    (name: string, seats: number) => `“${name}” के लिए ${number(seats)} सीटें आरक्षित हैं, पर इस राउंड में उसका कोई दावेदार नहीं`,
  ],
  REQUIREMENT_UNMET: [
    (name: string, seats: number) => `Nobody in this round meets the condition of ${counted(seats, 'seat')}: ${name}`,
    (name: string, seats: number) => `${number(seats)} सीटों की शर्त इस राउंड में कोई पूरी नहीं करता: ${name}`,
  ],
  fewSeated: [
    (seated: number, applicants: number, seats: number) =>
      `Only ${number(seated)} seated, with ${counted(applicants, 'applicant')} and ${counted(seats, 'seat')}`,
    (seated: number, applicants: number, seats: number) =>
      `${number(applicants)} आवेदक और ${number(seats)} सीटें हैं, पर सिर्फ़ ${number(seated)} को सीट मिली`,
  ],
  more: [(n: number) => `${number(n)} more`, (n: number) => `${number(n)} और`],
  advice: [
    'The files may lack ranks, categories, a column such as gender, or choices. If so, reopen the round and upload them again.',
    'हो सकता है फ़ाइलों में रैंक, श्रेणी, लिंग जैसा कोई कॉलम, या विकल्प छूट गए हों। ऐसा हो तो राउंड फिर खोलें और फ़ाइलें दोबारा अपलोड करें।',
  ],
  accept: ['I have checked this, and the result is right', 'मैंने इसे जाँच लिया है, और परिणाम सही है'],
});
