import { words } from '../language/words';

export const w = words({
  receipt: ['Receipt for your choices', 'आपके विकल्पों की रसीद'],
  noReceipt: ['You have not saved any choices yet', 'आपने अभी कोई विकल्प नहीं सहेजा है'],
  counselling: ['Counselling', 'काउंसलिंग'],
  name: ['Name', 'नाम'],
  receiptNumber: ['Receipt number', 'रसीद संख्या'],
  recordedAt: ['Recorded', 'दर्ज होने का समय'],
  usedIn: ['Used in', 'इन राउंड में इस्तेमाल'],
  replaced: ['A later list has replaced this one.', 'इस सूची की जगह बाद की एक सूची ले चुकी है।'],
  stale: [
    'This round does not use this list. It takes only one that is saved for it.',
    'इस राउंड में यह सूची नहीं ली जाएगी। इसमें केवल इसी के लिए सहेजी गई सूची ली जाती है।',
  ],
  cut: [
    'Some of these choices have since left your list, along with a seat.',
    'इनमें से कुछ विकल्प बाद में एक सीट के साथ आपकी सूची से हट चुके हैं।',
  ],
  saveSigned: ['Save a signed copy', 'हस्ताक्षरित प्रति सहेजें'],
  notes: ['Please note', 'कृपया ध्यान दें'],
});
