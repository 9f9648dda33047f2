import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Applicants', 'आवेदक'],
  show: ['Whom to show', 'किन्हें दिखाएँ'],
  everyone: ['Everyone on the roll', 'सूची के सभी आवेदक'],
  searchHint: ['Id, name, email or mobile', 'आईडी, नाम, ईमेल या मोबाइल'],
  noRoll: ['Nobody is on the roll yet', 'आवेदक सूची में अभी कोई नहीं है'],
  name: ['Name', 'नाम'],
  stage: ['Status', 'स्थिति'],
  rank: ['Rank', 'रैंक'],
  noRank: ['No rank', 'कोई रैंक नहीं'],
  claims: ['Claims', 'दावे'],
  seat: ['Seat', 'सीट'],
  choices: [(n: number) => counted(n, 'choice'), (n: number) => `${number(n)} विकल्प`],

  CHOICES: ['No choices yet', 'विकल्प नहीं भरे'],
  aboutCHOICES: [
    'They take part in the next round, and have no list that it would use.',
    'ये अगले राउंड में शामिल हैं, पर इनकी ऐसी कोई विकल्प सूची नहीं है जो उसमें ली जाए।',
  ],
  RESPONSE: ['No response yet', 'जवाब नहीं दिया'],
  aboutRESPONSE: [
    'They hold a seat, and have not said what they want in the next round.',
    'इनके पास सीट है, पर इन्होंने नहीं बताया कि अगले राउंड में क्या चाहिए।',
  ],
  STEP: ['A step not confirmed', 'चरण की पुष्टि बाकी'],
  aboutSTEP: [
    'They hold a seat, and lose it if a step is still due when a round closes.',
    'इनके पास सीट है। राउंड बंद होने तक कोई चरण बाकी रहा तो वह चली जाएगी।',
  ],
  DISCLOSURE: ['Claims differ from the roll', 'दावे सूची से अलग'],
  aboutDISCLOSURE: [
    'What they have disclosed is not what the roll says. Rounds go by what is disclosed.',
    'इनकी घोषणा आवेदक सूची से मेल नहीं खाती। राउंड घोषणा के अनुसार चलते हैं।',
  ],
  nobody: ['There is nobody.', 'ऐसा कोई नहीं है।'],
  due: ['Due', 'बाकी'],
  answered: ['Awaits the officer', 'अधिकारी के पास लंबित'],
  disclosed: ['Disclosed', 'घोषित'],
  onRoll: ['On the roll', 'सूची में'],
});
