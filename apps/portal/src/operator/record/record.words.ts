import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  record: ['Record', 'अभिलेख'],
  lead: [
    'What operators have done to rounds, rules, seats and applications, newest first. Nobody can change it.',
    'संचालकों ने राउंड, नियमों, सीटों और आवेदनों में जो किया, सबसे नया सबसे ऊपर। इसे कोई बदल नहीं सकता।',
  ],
  when: ['When', 'कब'],
  what: ['What', 'क्या'],
  applicants: [(n: number) => counted(n, 'applicant'), (n: number) => `${number(n)} आवेदक`],
  enrolled: ['Put on the roll', 'सूची में जोड़े'],
  corrected: ['Corrected', 'सुधारे'],
  listsReplaced: ['Lists of choices', 'विकल्प सूचियाँ'],
  forfeited: ['Out of the counselling', 'काउंसलिंग से बाहर'],
  declined: ['Lost the seat, still in', 'सीट गई, पर शामिल'],
  seatsChanged: ['New seat matrix', 'नया सीट मैट्रिक्स'],
  WITHDRAWALS: ['Withdrawals kept', 'नाम-वापसी बनी रही'],
  LOCKS: ['Locks kept', 'लॉक बने रहे'],
});
