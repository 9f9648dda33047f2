import { words } from '../../language/words';

/** Each act has its name, and under `<name>What` what it does. */
export const w = words({
  claim: ['Claim', 'दावा'],
  reject: ['Reject a claim', 'दावा खारिज करें'],
  rejectWhat: [
    'The claim cannot be made again, and a seat that rests on it goes now. The applicant stays in, with the full list.',
    'यह दावा दोबारा नहीं किया जा सकेगा, और सीट इसी पर मिली हो तो चली जाएगी। आवेदक पूरी सूची के साथ शामिल रहेगा।',
  ],
  restore: ['Restore a claim', 'दावा बहाल करें'],
  restoreWhat: [
    'A seat that the rejection cost comes back, if no round has closed since and there is still room.',
    'खारिज होने से गई सीट लौट आएगी, बशर्ते उसके बाद कोई राउंड बंद न हुआ हो और जगह हो।',
  ],
  correct: ['Correct the claims', 'दावे सुधारें'],
  correctWhat: [
    'Whatever you take away counts as rejected, and a seat that rests on it goes now. Whatever you add counts from the next round.',
    'जो दावा आप हटाएँगे वह खारिज माना जाएगा, और सीट उसी पर मिली हो तो अभी चली जाएगी। जो जोड़ेंगे वह अगले राउंड से गिना जाएगा।',
  ],
  noCategory: ['None (OPEN)', 'कोई नहीं (OPEN)'],
  reserves: ['Reserves', 'आरक्षण'],

  cancel: ['Cancel the seat', 'सीट रद्द करें'],
  cancelWhat: [
    'The seat goes now, and can be given to someone else. The applicant stays in, with the full list.',
    'सीट अभी चली जाएगी, और किसी और को मिल सकती है। आवेदक पूरी सूची के साथ शामिल रहेगा।',
  ],
  reinstate: ['Reinstate', 'फिर शामिल करें'],
  reinstateWhat: ['This undoes one thing each time.', 'इससे एक बार में एक ही बात पलटती है।'],
  WITHDRAWAL: [
    'Now it undoes the withdrawal. A seat that was given up comes back, if no round has closed since and there is still room.',
    'अभी नाम-वापसी पलटेगी। उसके बाद कोई राउंड बंद न हुआ हो और जगह हो तो छोड़ी गई सीट लौट आएगी।',
  ],
  FORFEIT: [
    'Now it lets the applicant into later rounds again. The forfeited seat does not come back.',
    'अभी आवेदक आगे के राउंड में फिर शामिल हो जाएगा। ज़ब्त सीट नहीं लौटेगी।',
  ],
  CANCELLATION: [
    'Now it undoes the cancellation. The seat comes back, if no round has closed since and there is still room.',
    'अभी रद्दीकरण पलटेगा। उसके बाद कोई राउंड बंद न हुआ हो और जगह हो तो सीट लौट आएगी।',
  ],
  DECLINE: [
    'Now it undoes the last decline. The former list comes back, unless another was saved since. So does the seat, if no round has closed since and there is still room.',
    'अभी सीट का पिछला अस्वीकार पलटेगा। बाद में नई सूची न सहेजी गई हो तो पुरानी लौट आएगी। कोई राउंड बंद न हुआ हो और जगह हो तो सीट भी।',
  ],
  NO_ROOM: [
    'Now it tries again to give back the seat that could not be returned before.',
    'अभी वह सीट लौटाने की फिर कोशिश होगी, जो पहले नहीं लौटाई जा सकी थी।',
  ],
  grant: ['Grant a seat', 'अतिरिक्त सीट दें'],
  grantWhat: [
    'A seat beyond the seat matrix, as a court may order. It displaces nobody, and eligibility is not checked. The applicant gives up any other seat, and is in no later round.',
    'सीट मैट्रिक्स से बाहर की सीट, जैसे अदालत के आदेश पर। इससे कोई और नहीं हटेगा, और पात्रता नहीं जाँची जाएगी। आवेदक की मौजूदा सीट छूट जाएगी, और वह आगे के राउंड में नहीं रहेगा।',
  ],
  row: ['Category and quota', 'श्रेणी और कोटा'],
  pick: ['Choose one', 'एक चुनें'],
  revoke: ['Revoke the grant', 'अतिरिक्त सीट वापस लें'],
  revokeWhat: [
    'The granted seat goes now. The seat that it replaced comes back, if no round has closed since and there is still room.',
    'दी गई सीट अभी चली जाएगी। उसके बाद कोई राउंड बंद न हुआ हो और जगह हो तो पहले वाली सीट लौट आएगी।',
  ],

  respond: ['Record a response', 'जवाब दर्ज करें'],
  respondWhat: [
    'It counts as the applicant’s own, and the history shows that you gave it.',
    'यह आवेदक का अपना जवाब माना जाएगा, और इतिहास में दिखेगा कि इसे आपने दर्ज किया।',
  ],
  response: ['Response', 'जवाब'],
  FLOAT: ['Keeps the seat, and tries for every higher choice.', 'सीट रखते हुए, ऊपर के हर विकल्प के लिए कोशिश।'],
  SLIDE: [
    'Keeps the seat, and tries for higher choices at the same institute.',
    'सीट रखते हुए, उसी संस्थान के ऊपर वाले विकल्पों के लिए कोशिश।',
  ],
  FREEZE: ['Stays in this programme.', 'इसी पाठ्यक्रम में बने रहना।'],
  decline: ['Decline the seat', 'सीट अस्वीकार करें'],
  declineWhat: [
    'The seat goes now, with every choice below it, and this programme cannot be listed again. The applicant stays in for the choices above.',
    'सीट और उससे नीचे के सभी विकल्प अभी हट जाएँगे, और यह पाठ्यक्रम दोबारा नहीं चुना जा सकेगा। आवेदक ऊपर के विकल्पों के लिए शामिल रहेगा।',
  ],
  withdraw: ['Withdraw', 'नाम वापस लें'],
  withdrawWhat: [
    'The applicant gives up any seat now, and takes part in no later round.',
    'आवेदक की सीट, अगर है, अभी छूट जाएगी, और वह आगे के किसी राउंड में शामिल नहीं होगा।',
  ],
  asked: ['The applicant has asked for this', 'आवेदक ने इसका अनुरोध किया है'],
  answer: ['Record the answer', 'सवाल का जवाब दर्ज करें'],
  answerWhat: [
    'For an answer that came by hand or by phone. While it awaits the officer, the step does not cost the seat.',
    'हाथ से या फ़ोन पर मिले जवाब के लिए। जब तक यह अधिकारी के पास लंबित है, इस चरण के कारण सीट नहीं जाएगी।',
  ],

  editPerson: ['Correct name or contacts', 'नाम या संपर्क सुधारें'],
  editPersonWhat: [
    'Messages and sign-in codes go to this email and mobile, so be sure whose they are. Empty a field to remove it.',
    'संदेश और साइन-इन कोड इसी ईमेल और मोबाइल पर जाते हैं, इसलिए पक्का कर लें कि ये किसके हैं। किसी को हटाने के लिए उसे खाली छोड़ें।',
  ],
  issueLink: ['Make a sign-in link', 'साइन-इन लिंक बनाएँ'],
  issueLinkWhat: [
    'Whoever has the link can act as this applicant. Earlier links go on working.',
    'जिसके पास लिंक होगा, वह इस आवेदक के रूप में काम कर सकेगा। पहले के लिंक चलते रहेंगे।',
  ],
  revokeLinks: ['Revoke the links', 'लिंक रद्द करें'],
  revokeLinksWhat: [
    'Every link that this applicant has been given stops working, and whoever is signed in by one is signed out. You can then make a new one.',
    'इस आवेदक को मिला हर लिंक बंद हो जाएगा, और उससे साइन-इन किया हुआ व्यक्ति बाहर हो जाएगा। फिर आप नया लिंक बना सकते हैं।',
  ],
});
