import { words } from '../../language/words';

export const w = words({
  title: ['Staff', 'स्टाफ़'],
  lead: [
    'Each person signs in by a link of her own, and what she does is recorded under her name.',
    'हर व्यक्ति अपने अलग लिंक से साइन इन करता है, और उसका काम उसी के नाम से दर्ज होता है।',
  ],
  operators: ['Operators', 'संचालक'],
  operatorsCan: [
    'They can do all that you can: change seats and rules, publish results, and add or remove staff.',
    'वे आपकी तरह सब कुछ कर सकते हैं: सीटें और नियम बदलना, परिणाम प्रकाशित करना, और स्टाफ़ जोड़ना या हटाना।',
  ],
  officers: ['Institutes’ officers', 'संस्थानों के अधिकारी'],
  officersCan: [
    'Each sees those who hold a seat at her own institute, and confirms their steps.',
    'हर अधिकारी अपने संस्थान के सीट-धारकों को देखता है, और उनके चरणों की पुष्टि करता है।',
  ],
  nobodyYet: ['Nobody has been added yet.', 'अभी किसी को नहीं जोड़ा गया है।'],
  seatsFirst: ['Upload the seats first: they name the institutes.', 'पहले सीटें अपलोड करें: संस्थानों के नाम उन्हीं से आते हैं।'],

  addColleague: ['Add a colleague', 'सहकर्मी जोड़ें'],
  addOfficer: ['Add an officer', 'अधिकारी जोड़ें'],
  name: ['Name', 'नाम'],
  nameIsRecorded: ['As it should stand in the record.', 'जैसा अभिलेख में दर्ज होना चाहिए।'],
  reach: ['Can operate', 'संचालन का दायरा'],
  thisCounselling: ['This counselling', 'यह काउंसलिंग'],
  allCounsellings: ['All counsellings', 'सभी काउंसलिंग'],
  days: ['Days for which the link works', 'लिंक कितने दिन चले'],
  makeLink: ['Make the link', 'लिंक बनाएँ'],
  linkFor: [(name: string) => `A link for ${name}`, (name: string) => `${name} के लिए लिंक`],
  sendIt: [
    (time: string) =>
      `Copy it now, as it is not shown again, and send it to this person alone. Whoever has it can act in that name until ${time}.`,
    (time: string) =>
      `इसे अभी कॉपी करें, यह दोबारा नहीं दिखेगा। सिर्फ़ इसी व्यक्ति को भेजें: जिसके पास यह होगा, वह ${time} तक इस नाम से काम कर सकेगा।`,
  ],
  done: ['Done', 'हो गया'],

  you: ['You', 'आप'],
  noLink: ['No working link', 'कोई चालू लिंक नहीं'],
  linkUntil: [(time: string) => `Link works until ${time}`, (time: string) => `लिंक ${time} तक चलेगा`],
  added: [
    (by: string, time: string) => `Added by ${by}, ${time}`,
    (by: string, time: string) => `${by} ने जोड़ा, ${time}`,
  ],
  newLink: ['New link', 'नया लिंक'],
  oldOnesStay: [
    'Earlier links go on working. If one may be in the wrong hands, revoke the links first.',
    'पहले के लिंक चलते रहेंगे। कोई लिंक गलत हाथों में हो सकता है, तो पहले लिंक रद्द करें।',
  ],
  revoke: ['Revoke links', 'लिंक रद्द करें'],
  revokeMeans: [
    (name: string) => `Every link of ${name} stops working at once. You can then make a new one.`,
    (name: string) => `${name} के सभी लिंक तुरंत बंद हो जाएँगे। उसके बाद आप नया लिंक बना सकते हैं।`,
  ],
  remove: ['Remove', 'हटाएँ'],
  removeMeans: [
    (name: string) =>
      `${name} leaves the staff, and every link stops working at once. What was done in that name stays in the record.`,
    (name: string) => `${name} को स्टाफ़ से हटा दिया जाएगा, और उनके सभी लिंक तुरंत बंद हो जाएँगे। उनका किया काम अभिलेख में रहेगा।`,
  ],

  signedInAs: [(name: string) => `You are signed in as ${name}`, (name: string) => `आप ${name} के नाम से साइन इन हैं`],
  ownUntil: [(time: string) => `Your sign-in lasts until ${time}.`, (time: string) => `आपका साइन-इन ${time} तक चलेगा।`],
  renew: ['Make myself a new link', 'अपने लिए नया लिंक बनाएँ'],
  ownOldOnesStay: [
    'Your earlier links go on working. If one may be in the wrong hands, have a colleague revoke your links and make you a new one.',
    'आपके पहले के लिंक चलते रहेंगे। कोई लिंक गलत हाथों में हो सकता है, तो किसी सहकर्मी से अपने लिंक रद्द करवाकर नया बनवाएँ।',
  ],
  joinsList: [
    (name: string) => `You are not on the list of operators yet. This adds you to it, as ${name}.`,
    (name: string) => `आप अभी संचालकों की सूची में नहीं हैं। इससे आप उसमें ${name} के नाम से जुड़ जाएँगे।`,
  ],
  keepIt: ['This link is your password', 'यह लिंक ही आपका पासवर्ड है'],
  keepItWhy: [
    'You need it after signing out, and on any other device. Copy it to a safe place now, and give it to nobody.',
    'साइन आउट के बाद, और किसी भी दूसरे डिवाइस पर, आपको इसकी ज़रूरत होगी। इसे अभी किसी सुरक्षित जगह कॉपी कर लें, और किसी को न दें।',
  ],
});
