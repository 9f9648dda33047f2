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
  notes: ['Please note', 'कृपया ध्यान दें'],
});
