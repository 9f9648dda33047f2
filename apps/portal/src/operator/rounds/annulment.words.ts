import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  annul: ['Annul', 'निरस्त करें'],
  what: [
    'Everyone goes back to where they stood when this round closed, and it opens again. Corrected claims, granted seats and confirmed steps stay. Applicants and institutes have already seen this result.',
    'सब उसी स्थिति में लौटेंगे जिसमें वे यह राउंड बंद होते समय थे, और राउंड फिर खुलेगा। दावों के सुधार, दी गई अतिरिक्त सीटें और चरणों की पुष्टि बनी रहेंगी। आवेदक और संस्थान यह परिणाम देख चुके हैं।',
  ],
  ofMock: ['The mock result is taken down, and the round opens again.', 'मॉक परिणाम हटा दिया जाएगा, और राउंड फिर खुलेगा।'],
  also: [
    'A later round that is open goes back to waiting. If you need this round’s bundle, download it first.',
    'बाद का कोई राउंड खुला हो तो वह फिर प्रतीक्षा में चला जाएगा। इस राउंड का बंडल चाहिए तो उसे पहले डाउनलोड कर लें।',
  ],
  keep: ['What else should stay?', 'और क्या बना रहे?'],
  WITHDRAWALS: ['Those who have withdrawn since stay out', 'जो बाद में नाम वापस ले चुके हैं, वे बाहर ही रहें'],
  elseWITHDRAWALS: ['Otherwise they are in again.', 'वरना वे फिर शामिल हो जाएँगे।'],
  LOCKS: ['Lists and disclosures stay locked', 'विकल्प सूचियाँ और घोषणाएँ लॉक ही रहें'],
  elseLOCKS: [
    'Otherwise those that this round locked can be changed, by people who have seen its result.',
    'वरना इस राउंड में लॉक हुई सूचियाँ और घोषणाएँ, परिणाम देख लेने के बाद, बदली जा सकेंगी।',
  ],
  impossible: ['It cannot be annulled as things stand', 'मौजूदा स्थिति में इसे निरस्त नहीं किया जा सकता'],
  affects: [
    (n: number) => `This would affect ${counted(n, 'applicant')}`,
    (n: number) => `इसका असर ${number(n)} आवेदकों पर पड़ेगा`,
  ],
  affectsNobody: ['No applicant’s standing would change', 'किसी आवेदक की स्थिति नहीं बदलेगी'],
  who: ['Who, and how', 'किन पर, और क्या'],
  seatNow: ['Seat now', 'अभी की सीट'],
  seatAfter: ['Seat afterwards', 'बाद की सीट'],
  same: ['The same', 'वही'],
  besides: ['Other changes', 'अन्य बदलाव'],
  ACTIVE: ['Comes back in.', 'फिर शामिल।'],
  WITHDRAWN: ['Counts as withdrawn.', 'नाम वापस माना जाएगा।'],
  FORFEITED: ['Counts as forfeited.', 'सीट ज़ब्त मानी जाएगी।'],
  RESPONSE: ['The response goes back to what it was.', 'जवाब पहले जैसा होगा।'],
  DECLINE: ['A decline is undone, or stands again.', 'सीट का अस्वीकार पलटेगा, या फिर लागू होगा।'],
  LIST: ['An earlier list comes back.', 'पुरानी विकल्प सूची लौटेगी।'],
  LOCK: ['The list or disclosure is unlocked, or locked.', 'सूची या घोषणा का लॉक खुलेगा, या लगेगा।'],
  DISCLOSURE: ['An earlier disclosure comes back.', 'पुरानी घोषणा लौटेगी।'],
});
