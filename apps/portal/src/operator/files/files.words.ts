import { words } from '../../language/words';

export const w = words({
  title: ['Upload seats, roll and choices', 'सीटें, आवेदक सूची और विकल्प अपलोड करें'],
  lead: [
    'Give any of the three, as CSV, TSV or Excel (.xlsx). They are checked first, and applied together or not at all.',
    'तीनों में से कोई भी फ़ाइल दें, CSV, TSV या Excel (.xlsx) में। पहले जाँच होती है, फिर सब एक साथ लागू होती हैं या कोई नहीं।',
  ],
  seats: ['Seat matrix', 'सीट मैट्रिक्स'],
  applicants: ['Roll', 'आवेदक सूची'],
  choices: ['Choices, if collected elsewhere', 'विकल्प, अगर कहीं और लिए गए हों'],
  columns: [
    (needed: string, others: string) => `Columns: ${needed}. Optional: ${others}.`,
    (needed: string, others: string) => `कॉलम: ${needed} (वैकल्पिक: ${others})`,
  ],
  check: ['Check the files', 'फ़ाइलें जाँचें'],
  step: [(n: number, of: number) => `Step ${n} of ${of}`, (n: number, of: number) => `चरण ${n}/${of}`],
  stay: ['Keep this page open.', 'यह पृष्ठ खुला रखें।'],
  SENDING: ['Sending', 'भेजी जा रही हैं'],
  READING: ['Reading', 'पढ़ी जा रही हैं'],
  CHECKING: ['Checking', 'जाँच जारी'],
  STORING: ['Storing', 'सहेजी जा रही हैं'],
  pickAgain: ['After correcting a file, choose it again.', 'फ़ाइल सुधारने के बाद उसे फिर से चुनें।'],
  sound: ['No problems. Nothing is applied yet.', 'कोई समस्या नहीं मिली। अभी कुछ लागू नहीं हुआ है।'],
  nothingNew: ['These files change nothing.', 'इन फ़ाइलों से कुछ नहीं बदलता।'],
  warnings: ['Worth a look', 'इन्हें देख लें'],
  apply: ['Apply', 'लागू करें'],
  applyTitle: ['Apply these files?', 'ये फ़ाइलें लागू करनी हैं?'],
  applyWhat: [
    'This takes effect at once. Nobody can be taken off the roll later, and uploaded choices replace what those applicants saved.',
    'यह तुरंत लागू होगा। बाद में किसी को सूची से हटाया नहीं जा सकता, और अपलोड किए गए विकल्प उन आवेदकों के सहेजे विकल्पों की जगह ले लेंगे।',
  ],
  applied: ['The files are applied', 'फ़ाइलें लागू हो गईं'],
  replaced: ['Replaced', 'नया'],
  unchanged: ['Unchanged', 'वही'],
  enrolled: ['Applicants added', 'नए आवेदक'],
  corrected: ['Applicants corrected', 'सुधारे गए आवेदक'],
  listsReplaced: ['Lists replaced', 'बदली गई विकल्प-सूचियाँ'],
});
