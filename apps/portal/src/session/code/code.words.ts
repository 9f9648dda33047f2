import { words } from '../../language/words';

export const w = words({
  id: ['Your applicant id', 'आपकी आवेदक आईडी'],
  idHint: ['We send a code to the email or mobile that you registered.', 'आपके दर्ज ईमेल या मोबाइल पर एक कोड भेजा जाएगा।'],
  send: ['Send me a code', 'मुझे कोड भेजें'],
  sent: [
    (id: string) => `If ${id} is a registered id, a code is on its way to its email or mobile.`,
    (id: string) => `अगर ${id} दर्ज आईडी है, तो उसके ईमेल या मोबाइल पर कोड भेजा जा रहा है।`,
  ],
  long: [
    'Many codes were asked for today, so this one is longer, and is sent once in 20 minutes. It may have come already.',
    'आज कई कोड माँगे गए हैं, इसलिए यह कोड लंबा है और 20 मिनट में एक बार भेजा जाता है। हो सकता है यह आ चुका हो।',
  ],
  code: [(n: number) => `The code, of ${n} digits`, (n: number) => `${n} अंकों का कोड`],
  signIn: ['Sign in', 'साइन इन करें'],
  wrong: [
    'This code is wrong or no longer works. Check it, or ask for a new one.',
    'यह कोड गलत है या अब काम नहीं करता। इसे जाँचें, या नया कोड माँगें।',
  ],
  again: ['Send a new code', 'नया कोड भेजें'],
  otherId: ['Change the id', 'आईडी बदलें'],
  none: [
    'No code? Look in your spam folder, and check the id. If your email or mobile has changed, ask the admissions authority.',
    'कोड नहीं आया? स्पैम फ़ोल्डर देखें और आईडी जाँचें। ईमेल या मोबाइल बदल गया हो तो प्रवेश प्राधिकरण से संपर्क करें।',
  ],
});
