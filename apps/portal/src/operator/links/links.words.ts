import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Sign-in links', 'साइन-इन लिंक'],
  lead: [
    'A link signs one applicant in. You send the links yourself: the file has the name, email and mobile from the roll beside each.',
    'एक लिंक से एक आवेदक साइन इन होता है। लिंक आपको ख़ुद भेजने होंगे: फ़ाइल में हर लिंक के साथ आवेदक सूची का नाम, ईमेल और मोबाइल है।',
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
  copy: ['Copy', 'कॉपी करें'],
  copied: ['Copied', 'कॉपी हो गया'],
  copyByHand: [
    'This browser would not copy it. Select the link, and copy it yourself.',
    'ब्राउज़र इसे कॉपी नहीं कर सका। लिंक चुनकर ख़ुद कॉपी करें।',
  ],

  leaked: ['A link in the wrong hands', 'लिंक गलत हाथों में हो तो'],
  leakedHint: ['Revoke her links first, and then issue her a new one.', 'पहले उस आवेदक के लिंक रद्द करें, फिर नया जारी करें।'],
  revoke: ['Revoke links', 'लिंक रद्द करें'],
  revokeMeans: [
    'Every link that she has been given stops working, and she is signed out everywhere. Her application is not changed.',
    'आवेदक को अब तक मिले सभी लिंक बंद हो जाएँगे, और हर जगह से साइन आउट हो जाएगा। आवेदन में कोई बदलाव नहीं होगा।',
  ],
  whose: ['Applicant’s id', 'आवेदक की आईडी'],
  revoked: [(id: string) => `The earlier links of ${id} no longer work`, (id: string) => `${id} के पहले के लिंक अब बंद हैं`],
});
