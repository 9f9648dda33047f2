import { counted, number } from '../language/format';
import { words } from '../language/words';

export const w = words({
  confirm: ['Confirm', 'पुष्टि करें'],
  query: ['Query', 'सवाल भेजें'],
  undo: ['Undo', 'वापस लें'],
  confirmTitle: [
    (step: string, n: number) => `${step}: confirm for ${counted(n, 'applicant')}`,
    (step: string, n: number) => `${step}: ${number(n)} आवेदक के लिए पुष्टि करें`,
  ],
  queryTitle: [
    (step: string, n: number) => `${step}: send a query to ${counted(n, 'applicant')}`,
    (step: string, n: number) => `${step}: ${number(n)} आवेदक को सवाल भेजें`,
  ],
  undoTitle: [
    (step: string, n: number) => `${step}: undo for ${counted(n, 'applicant')}`,
    (step: string, n: number) => `${step}: ${number(n)} आवेदक के लिए वापस लें`,
  ],
  confirmMeans: [
    'This records, in your name, that the step is done. It can be undone.',
    'आपके नाम से दर्ज होगा कि यह चरण पूरा हो गया है। इसे वापस लिया जा सकता है।',
  ],
  queryMeans: [
    'An applicant who has not answered by the deadline loses the seat. One who has answered keeps it while she waits for you.',
    'समय-सीमा तक जवाब न देने वाले आवेदक की सीट चली जाएगी। जवाब देने के बाद, आपके निर्णय तक सीट बनी रहती है।',
  ],
  undoMeans: [
    'The step will be awaited again. Unless it is confirmed by the deadline, the seat is lost.',
    'यह चरण फिर से बाकी माना जाएगा। समय-सीमा तक पुष्टि न हुई तो सीट चली जाएगी।',
  ],
  question: ['Your query', 'आपका सवाल'],
  shownToHer: ['The applicant will read this.', 'आवेदक इसे पढ़ सकेंगे।'],
  andMore: [
    (names: string, n: number) => `${names} and ${number(n)} more`,
    (names: string, n: number) => `${names} और ${number(n)} अन्य`,
  ],
  sent: [
    (n: number, all: number) => `${number(n)} of ${number(all)} so far. Keep this page open.`,
    (n: number, all: number) => `अब तक ${number(all)} में से ${number(n)}। यह पृष्ठ खुला रखें।`,
  ],

  selection: ['Selection', 'चयन'],
  selected: [(n: number) => `${number(n)} selected`, (n: number) => `${number(n)} चुने गए`],
  clear: ['Clear', 'चयन हटाएँ'],
  step: ['Step', 'चरण'],
  confirmDone: [
    (step: string, n: number) => `${step}: confirmed for ${number(n)}`,
    (step: string, n: number) => `${step}: ${number(n)} के लिए पुष्टि हुई`,
  ],
  queryDone: [
    (step: string, n: number) => `${step}: query sent to ${number(n)}`,
    (step: string, n: number) => `${step}: ${number(n)} को सवाल भेजा गया`,
  ],
  undoDone: [
    (step: string, n: number) => `${step}: undone for ${number(n)}`,
    (step: string, n: number) => `${step}: ${number(n)} के लिए वापस लिया गया`,
  ],
  unchanged: [(n: number) => `${number(n)} needed no change.`, (n: number) => `${number(n)} में बदलाव की ज़रूरत नहीं थी।`],
  left: [(n: number) => `It did not go through for ${number(n)}:`, (n: number) => `${number(n)} के लिए यह नहीं हो सका:`],
  untried: [
    (names: string) => `Not tried after that: ${names}`,
    (names: string) => `उसके बाद इनके लिए कोशिश नहीं हुई: ${names}`,
  ],
});
