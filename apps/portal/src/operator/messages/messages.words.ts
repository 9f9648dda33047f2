import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Messages', 'संदेश'],
  lead: [
    'Applicants are told of a result, a lost seat, a query, a change to their list and a deadline that is near.',
    'आवेदकों को परिणाम, सीट जाने, किसी सवाल, सूची में बदलाव और पास आती समय-सीमा की सूचना दी जाती है।',
  ],
  notSetUp: ['No email or SMS is set up', 'ईमेल या SMS की व्यवस्था नहीं है'],
  notSetUpHow: [
    'Applicants are told nothing, and cannot sign in with a code. Ask whoever runs this server to set SMTP_URL and AVANTAN_MAIL_FROM, as docs/messages.md says. What happens before then is not sent afterwards.',
    'आवेदकों को कोई सूचना नहीं जाती, और वे कोड से साइन इन नहीं कर सकते। सर्वर चलाने वाले से कहें कि docs/messages.md के अनुसार SMTP_URL और AVANTAN_MAIL_FROM सेट करें। उससे पहले की घटनाओं की सूचना बाद में नहीं भेजी जाती।',
  ],
  stopped: ['Nothing is being sent', 'कोई संदेश नहीं भेजा जा रहा'],
  stoppedHow: [
    (time: string) =>
      `The service that sends messages was last heard from on ${time}. Tell whoever runs this server. Once it is back, it sends what is still true of the last three days.`,
    (time: string) =>
      `संदेश भेजने वाली सेवा आख़िरी बार ${time} पर चालू थी। सर्वर चलाने वाले को बताएँ। चालू होने पर वह पिछले तीन दिनों की वे सूचनाएँ भेजेगी जो तब भी सही हों।`,
  ],
  failing: [(channel: string) => `${channel} is not getting through`, (channel: string) => `${channel} नहीं जा पा रहा`],
  failingHow: [
    (fault: string) =>
      `Messages wait, and are tried again for three days. Tell whoever runs this server that the error is “${fault}”.`,
    (fault: string) => `संदेश रुके हैं, और तीन दिन तक फिर कोशिश होती रहेगी। सर्वर चलाने वाले को यह त्रुटि बताएँ: “${fault}”।`,
  ],
  working: [
    (channels: string) => `Messages go out by: ${channels}`,
    (channels: string) => `संदेश इनसे जाते हैं: ${channels}`,
  ],
  demo: ['This is the demo, so nothing reaches anyone', 'यह डेमो है, इसलिए कोई संदेश किसी तक नहीं पहुँचता'],
  demoHow: [
    'Each email is written to demo-mail in the data folder, and sign-in codes are printed in the terminal.',
    'हर ईमेल डेटा फ़ोल्डर के demo-mail में लिखा जाता है, और साइन-इन कोड टर्मिनल में दिखते हैं।',
  ],
  unlisted: ['This counselling is not yet open to the public', 'यह काउंसलिंग अभी सबके लिए खुली नहीं है'],
  unlistedHow: [
    'Only sign-in codes are sent. When you open it, what is still true of the last three days is sent too.',
    'अभी केवल साइन-इन कोड भेजे जाते हैं। इसे खोलने पर पिछले तीन दिनों की वे सूचनाएँ भी जाएँगी जो तब भी सही हों।',
  ],
  withoutContact: [
    (n: number) => `${counted(n, 'applicant')} cannot be reached`,
    (n: number) => `${number(n)} ${n === 1 ? 'आवेदक' : 'आवेदकों'} तक संदेश नहीं पहुँच सकता`,
  ],
  withoutContactHow: [
    'They have no email or mobile that messages can go to. Upload the roll again with those columns, or add them on each applicant’s page.',
    'उनका कोई ऐसा ईमेल या मोबाइल दर्ज नहीं है जिस पर संदेश जा सके। इन कॉलमों के साथ सूची फिर अपलोड करें, या हर आवेदक के पेज पर जोड़ें।',
  ],

  totals: ['So far', 'अब तक'],
  totalsLead: [
    '“Sent” means that the mail server or the SMS service took it. Whether it was read is not known.',
    '“भेजा गया” का मतलब है कि मेल सर्वर या SMS सेवा ने उसे ले लिया। वह पढ़ा गया या नहीं, यह पता नहीं चलता।',
  ],
  each: ['Each message', 'हर संदेश'],
  about: ['About', 'विषय'],
  state: ['What became of it', 'स्थिति'],
  noMessages: ['No messages', 'कोई संदेश नहीं'],
  retry: ['Send the failed ones again', 'असफल संदेश फिर भेजें'],
  retryHow: [
    'First correct any wrong email or mobile. Each goes to the one on record now, and only if it is still true. Sign-in codes are not sent again.',
    'पहले गलत ईमेल या मोबाइल ठीक कर लें। हर संदेश अभी दर्ज पते पर जाएगा, और तभी जब वह अब भी सही हो। साइन-इन कोड दोबारा नहीं भेजे जाते।',
  ],
  due: [(time: string) => `due ${time}`, (time: string) => `${time} पर भेजा जाना है`],

  EMAIL: ['Email', 'ईमेल'],
  SMS: ['SMS', 'SMS'],
  RESULT: ['Result', 'परिणाम'],
  ANNULMENT: ['Annulment', 'परिणाम रद्द'],
  SEAT: ['Change of seat', 'सीट में बदलाव'],
  QUERY: ['Query', 'सवाल'],
  LIST: ['Change of list', 'सूची में बदलाव'],
  DEADLINE: ['Reminder', 'अनुस्मारक'],
  CODE: ['Sign-in code', 'साइन-इन कोड'],
  SENT: ['Sent', 'भेजा गया'],
  WAITING: ['Waiting', 'बाकी'],
  FAILED: ['Failed', 'असफल'],
  DROPPED: ['Not needed', 'ज़रूरत नहीं थी'],
  NOT_TAKEN: ['The last try did not get through', 'पिछली कोशिश सफल नहीं हुई'],
  REFUSED: ['It was refused: check the email or mobile', 'अस्वीकार हुआ: ईमेल या मोबाइल जाँचें'],
  EXPIRED: ['It could not be sent in time', 'समय पर भेजा नहीं जा सका'],
  OUTDATED: ['It was out of date when its turn came', 'बारी आने तक यह पुराना हो चुका था'],
  NOT_CONCERNED: ['The applicant was not in this round', 'आवेदक इस राउंड में शामिल नहीं थे'],
  NO_CONTACT: ['The email or mobile had been removed', 'ईमेल या मोबाइल हटा दिया गया था'],
});
