import { words } from '../../language/words';

export const w = words({
  title: ['Look up an applicant', 'आवेदक खोजें'],
  id: ['Applicant’s id', 'आवेदक की आईडी'],
  find: ['Look up', 'खोजें'],
  prompt: ['Type an id as the roll has it', 'आईडी वैसी ही लिखें जैसी सूची में है'],
  promptHint: [
    'You will see her claims, seat, choices and history, and can correct them.',
    'आपको उसके दावे, सीट, विकल्प और इतिहास दिखेंगे, और आप सुधार कर सकेंगे।',
  ],
  notOnRoll: [(id: string) => `“${id}” is not on the roll`, (id: string) => `“${id}” सूची में नहीं है`],
  exactly: ['Capital letters and leading zeros count.', 'बड़े-छोटे अक्षर और शुरू के शून्य भी मायने रखते हैं।'],
  noSeat: ['Holds no seat.', 'कोई सीट नहीं है।'],
  noResponse: ['No response yet', 'अभी जवाब नहीं'],
  history: ['History', 'इतिहास'],
  choices: ['Choices', 'विकल्प'],
  noChoices: ['No choices are saved', 'कोई विकल्प सहेजा नहीं गया'],
  result: ['Result', 'परिणाम'],
  asSheSees: ['As the applicant sees it.', 'जैसा आवेदक को दिखता है।'],
  claim: ['Claim', 'दावा'],
  reject: ['Reject a claim', 'दावा खारिज करें'],
  rejectWhat: [
    'She cannot make it again, and loses her seat if it rests on the claim. She stays in, with her full list.',
    'यह दावा दोबारा नहीं किया जा सकेगा, और सीट इसी पर मिली हो तो चली जाएगी। आवेदक पूरी सूची के साथ शामिल रहेगा।',
  ],
  restore: ['Restore a claim', 'दावा बहाल करें'],
  restoreWhat: [
    'A seat that the rejection cost her comes back, if no round has closed since and there is still room.',
    'खारिज होने से गई सीट लौट आएगी, बशर्ते उसके बाद कोई राउंड बंद न हुआ हो और जगह हो।',
  ],
  cancel: ['Cancel the seat', 'सीट रद्द करें'],
  cancelWhat: [
    'She loses her seat now, and it can go to someone else. She stays in, with her full list.',
    'सीट अभी चली जाएगी, और किसी और को मिल सकती है। आवेदक पूरी सूची के साथ शामिल रहेगा।',
  ],
  reinstate: ['Reinstate', 'फिर शामिल करें'],
  reinstateWhat: [
    'This undoes a withdrawal, a forfeit or a cancellation. Her seat comes back if no round has closed since and there is still room. A forfeited seat is gone.',
    'इससे नाम-वापसी, ज़ब्ती या रद्दीकरण पलट जाता है। उसके बाद कोई राउंड बंद न हुआ हो और जगह हो तो सीट लौट आएगी। ज़ब्त सीट नहीं लौटती।',
  ],
  grant: ['Grant a seat', 'अतिरिक्त सीट दें'],
  grantWhat: [
    'A seat beyond the seat matrix, as a court may order. It replaces any seat that she holds, and displaces nobody.',
    'सीट मैट्रिक्स से बाहर की सीट, जैसे अदालत के आदेश पर। यह आवेदक की मौजूदा सीट की जगह लेगी, और किसी और को नहीं हटाएगी।',
  ],
  about: [(act: string, id: string) => `${act}: applicant ${id}`, (act: string, id: string) => `${act}: आवेदक ${id}`],
});
