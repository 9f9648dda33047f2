import { language } from './language';

/** India's states and union territories, by their English names in lower case. */
const IN_HINDI = new Map(
  Object.entries({
    'andaman and nicobar islands': 'अंडमान और निकोबार द्वीपसमूह',
    'andhra pradesh': 'आंध्र प्रदेश',
    'arunachal pradesh': 'अरुणाचल प्रदेश',
    assam: 'असम',
    bihar: 'बिहार',
    chandigarh: 'चंडीगढ़',
    chhattisgarh: 'छत्तीसगढ़',
    'dadra and nagar haveli': 'दादरा और नगर हवेली',
    'daman and diu': 'दमन और दीव',
    delhi: 'दिल्ली',
    goa: 'गोवा',
    gujarat: 'गुजरात',
    haryana: 'हरियाणा',
    'himachal pradesh': 'हिमाचल प्रदेश',
    'jammu and kashmir': 'जम्मू और कश्मीर',
    jharkhand: 'झारखंड',
    karnataka: 'कर्नाटक',
    kerala: 'केरल',
    ladakh: 'लद्दाख',
    lakshadweep: 'लक्षद्वीप',
    'madhya pradesh': 'मध्य प्रदेश',
    maharashtra: 'महाराष्ट्र',
    manipur: 'मणिपुर',
    meghalaya: 'मेघालय',
    mizoram: 'मिज़ोरम',
    nagaland: 'नागालैंड',
    odisha: 'ओडिशा',
    puducherry: 'पुदुचेरी',
    punjab: 'पंजाब',
    rajasthan: 'राजस्थान',
    sikkim: 'सिक्किम',
    'tamil nadu': 'तमिलनाडु',
    telangana: 'तेलंगाना',
    tripura: 'त्रिपुरा',
    'uttar pradesh': 'उत्तर प्रदेश',
    uttarakhand: 'उत्तराखंड',
    'west bengal': 'पश्चिम बंगाल',
  }),
);

/** Files often shout their place names. One of up to three capitals is taken for initials, unless it is a state. */
export function placeName(name: string): string {
  const lower = name.trim().toLowerCase().replaceAll('_', ' ');
  const hindi = IN_HINDI.get(lower.replaceAll('&', 'and'));
  if (hindi && language() === 'hi') return hindi;
  if (!hindi && lower.length <= 3) return name.trim();
  return lower.replace(/(?<=^|[ -])(?!and |of )\p{L}/gu, (letter) => letter.toUpperCase());
}
