import { words } from '../../language/words';

export const w = words({
  welcome: ['Welcome to Avantan', 'आवंटन में आपका स्वागत है'],
  firstOperator: [
    'This invitation makes you the first operator. You can then set up a counselling, and add your colleagues. It works once.',
    'इस आमंत्रण से आप पहले संचालक बनेंगे। फिर आप काउंसलिंग तैयार कर सकेंगे और सहकर्मियों को जोड़ सकेंगे। यह एक ही बार काम करता है।',
  ],
  yourName: ['Your name', 'आपका नाम'],
  nameIsRecorded: ['All that you do here is recorded under it.', 'यहाँ आपका हर काम इसी नाम से दर्ज होगा।'],
  begin: ['Begin', 'शुरू करें'],
  spent: ['This invitation has been used, or is out of date', 'यह आमंत्रण इस्तेमाल हो चुका है, या पुराना है'],
  spentHint: [
    'If you used it, sign in by the link that you were given then. If a colleague did, she can add you on the page “Staff”. If nobody can sign in, ask whoever looks after the server for the invitation from its latest start.',
    'आपने इस्तेमाल किया था तो तब मिले लिंक से साइन इन करें। किसी सहकर्मी ने किया था तो वे “स्टाफ़” पृष्ठ से आपको जोड़ सकते हैं। कोई भी साइन इन न कर पाए, तो सर्वर सँभालने वाले से सबसे नया आमंत्रण माँगें।',
  ],
  signInByLink: ['Sign in by your link', 'अपने लिंक से साइन इन करें'],
  keep: ['1. Keep your link', '1. अपना लिंक सँभालकर रखें'],
  create: ['2. Create your counselling', '2. अपनी काउंसलिंग बनाएँ'],
  createHint: [
    'You will be led through its rules, seats, applicants and dates. It stays off the front page until you open it.',
    'इसके बाद नियम, सीटें, आवेदक और तारीखें एक-एक करके पूछी जाएँगी। जब तक आप इसे न खोलें, यह मुख्य पृष्ठ पर नहीं दिखेगी।',
  ],
  colleagues: ['Add colleagues', 'सहकर्मी जोड़ें'],
});
