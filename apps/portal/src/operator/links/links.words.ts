import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Sign-in links', 'साइन-इन लिंक'],
  lead: [
    'A link signs one applicant in. Avantan keeps no phone numbers or addresses, so you send the links, by SMS or email.',
    'एक लिंक से एक आवेदक साइन इन होता है। इस पोर्टल में फ़ोन नंबर या पते नहीं रखे जाते, इसलिए लिंक आपको SMS या ईमेल से भेजने होंगे।',
  ],
  secret: ['Whoever has a link can act as that applicant', 'जिसके पास लिंक है, वह उस आवेदक की ओर से कुछ भी कर सकता है'],
  secretHow: [
    'Send each to its owner alone, and then delete the file. Issuing new links does not end the old ones.',
    'हर लिंक सिर्फ़ उसी आवेदक को भेजें, फिर फ़ाइल मिटा दें। नए लिंक जारी करने से पुराने बंद नहीं होते।',
  ],
  days: ['Days for which the links work', 'लिंक कितने दिन चलें'],
  who: ['One applicant’s id', 'किसी एक आवेदक की आईडी'],
  whoHint: ['Leave it empty for a file with the whole roll.', 'पूरी सूची की फ़ाइल के लिए खाली छोड़ दें।'],
  issue: ['Issue links', 'लिंक जारी करें'],
  issued: [
    (n: number, time: string) => `${counted(n, 'link')} issued, good until ${time}`,
    (n: number, time: string) => `${number(n)} लिंक जारी, ${time} तक मान्य`,
  ],
  nobody: ['The roll is empty. Upload it first.', 'आवेदक सूची खाली है। पहले उसे अपलोड करें।'],
  link: ['Link', 'लिंक'],
});
