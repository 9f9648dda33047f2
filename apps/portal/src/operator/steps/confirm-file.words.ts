import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Confirm from a file', 'फ़ाइल से पुष्टि करें'],
  lead: [
    'For example a bank’s list of those who have paid, as CSV or Excel. It needs only a column of applicants’ ids. Sending it twice does no harm.',
    'जैसे शुल्क जमा करने वालों की बैंक से मिली सूची, CSV या Excel में। इसमें सिर्फ़ आवेदकों की आईडी का कॉलम चाहिए। दो बार भेजने से कोई नुकसान नहीं।',
  ],
  step: ['Step', 'चरण'],
  pick: ['Choose one', 'एक चुनें'],
  file: ['File', 'फ़ाइल'],
  confirm: ['Confirm everyone in the file', 'फ़ाइल के सभी आवेदकों की पुष्टि करें'],
  refused: ['Nobody was confirmed', 'किसी की पुष्टि नहीं हुई'],
  rules: ['How to read the file', 'फ़ाइल कैसे पढ़ी जाए'],
  rulesHint: ['One rule on each line. Now send the file again.', 'हर पंक्ति में एक नियम। अब फ़ाइल फिर भेजें।'],
  confirmed: [
    (step: string, n: number) => `${step}: confirmed for ${counted(n, 'applicant')}`,
    (step: string, n: number) => `${step}: ${number(n)} आवेदकों की पुष्टि हुई`,
  ],
  unchanged: [(n: number) => `Confirmed already: ${number(n)}.`, (n: number) => `पहले से पुष्ट: ${number(n)}।`],
});
