import { words } from '../language/words';

export const w = words({
  signIn: ['Sign in', 'साइन इन करें'],
  expired: ['Your sign-in has expired', 'आपके साइन-इन की अवधि समाप्त हो गई है'],
  workIsKept: [
    'Nothing is lost. What you saved is with the authority, and unsaved choices are kept on this device. Sign in again to carry on.',
    'कुछ भी खोया नहीं है। जो आपने सहेजा था वह प्राधिकरण के पास है, और बिना सहेजे विकल्प इसी डिवाइस पर रखे हैं। आगे बढ़ने के लिए फिर से साइन इन करें।',
  ],
  signInAgain: ['Sign in again to carry on.', 'आगे बढ़ने के लिए फिर से साइन इन करें।'],
  withProvider: ['Sign in with your account', 'अपने खाते से साइन इन करें'],
  otherwise: ['Or, without a code', 'या, बिना कोड के'],
  applicant: [
    'Open the sign-in link that the admissions authority sent you, or paste it here. If it no longer works, ask them for a new one.',
    'प्रवेश प्राधिकरण का भेजा हुआ साइन-इन लिंक खोलें, या उसे यहाँ पेस्ट करें। लिंक काम न करे तो उनसे नया माँगें।',
  ],
  operator: [
    'Open your own sign-in link, or paste it here. If you have none, or it no longer works, an operator can make you one on the page “Staff”.',
    'अपना साइन-इन लिंक खोलें, या उसे यहाँ पेस्ट करें। लिंक न हो या काम न करे, तो कोई संचालक “स्टाफ़” पृष्ठ से आपके लिए नया बना सकते हैं।',
  ],
  institute: [
    'This is for an institute’s officers. Open the sign-in link that the admissions authority sent you, or paste it here. If it no longer works, ask them for a new one.',
    'यह संस्थान के अधिकारियों के लिए है। प्रवेश प्राधिकरण का भेजा हुआ साइन-इन लिंक खोलें, या उसे यहाँ पेस्ट करें। लिंक काम न करे तो उनसे नया माँगें।',
  ],
  asOfficer: ['Sign in as an institute’s officer', 'संस्थान के अधिकारी के रूप में साइन इन करें'],
  asOperator: ['Sign in as an operator', 'संचालक के रूप में साइन इन करें'],
  link: ['Sign-in link', 'साइन-इन लिंक'],
  notALink: [
    'This is not a whole sign-in link. Copy all of it, and try again.',
    'यह पूरा साइन-इन लिंक नहीं है। पूरा लिंक कॉपी करके फिर कोशिश करें।',
  ],
  PROVIDER: [
    'The sign-in service did not answer. Try again in a minute.',
    'साइन-इन सेवा ने जवाब नहीं दिया। एक मिनट बाद फिर कोशिश करें।',
  ],
  REFUSED: [
    'The sign-in was cancelled, or took too long. Try again.',
    'साइन-इन रद्द हो गया, या उसमें बहुत देर लगी। फिर कोशिश करें।',
  ],
  STALE: [
    'The sign-in service used an earlier sign-in, which may be someone else’s. Try again. If this comes back, sign out of that service first.',
    'साइन-इन सेवा ने पहले का कोई साइन-इन इस्तेमाल किया, जो किसी और का हो सकता है। फिर कोशिश करें। यही संदेश दोबारा आए तो पहले उस सेवा से साइन आउट करें।',
  ],
  NO_INSTITUTE: [
    'Your account’s institute is not in this counselling’s seat matrix, or has another name there. Ask the admissions authority.',
    'आपके खाते का संस्थान इस काउंसलिंग के सीट मैट्रिक्स में नहीं है, या वहाँ उसका नाम अलग है। प्रवेश प्राधिकरण से पूछें।',
  ],
  UNKNOWN: [
    'This account has no access here. Use another, or ask the admissions authority.',
    'इस खाते को यहाँ अनुमति नहीं है। दूसरा खाता इस्तेमाल करें, या प्रवेश प्राधिकरण से पूछें।',
  ],
});
