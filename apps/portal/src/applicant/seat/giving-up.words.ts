import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  givingUp: ['Giving up your seat', 'अपनी सीट छोड़ना'],
  leaving: ['Leaving the counselling', 'काउंसलिंग छोड़ना'],
  whileOpen: ['You can do this only while a round is open.', 'यह आप तभी कर सकते हैं जब कोई राउंड खुला हो।'],
  onlyAuthority: [
    'At this stage you cannot do this yourself. Ask the admissions authority.',
    'इस चरण में आप यह खुद नहीं कर सकते। प्रवेश प्राधिकरण से कहें।',
  ],

  decline: ['Decline this seat', 'यह सीट छोड़ें'],
  declineLead: [
    'If you would rather have no seat than this one, but want to stay in for higher choices.',
    'जब इस सीट से बेहतर आपको कोई सीट न मिलना लगे, पर आप ऊपर के विकल्पों के लिए बने रहना चाहें।',
  ],
  declineQuestion: ['Decline this seat?', 'यह सीट छोड़नी है?'],
  losesProgramme: [
    'You cannot list this programme again, or undo this yourself.',
    'आप यह पाठ्यक्रम दोबारा सूची में नहीं रख सकेंगे, और इसे खुद पलट नहीं सकेंगे।',
  ],
  keepsChoices: [
    (kept: number, all: number) =>
      `This programme and every choice below it leave your list. You keep ${number(kept)} of your ${counted(all, 'choice')}.`,
    (kept: number, all: number) =>
      `यह पाठ्यक्रम और इससे नीचे के सभी विकल्प सूची से हट जाएँगे। आपके ${number(all)} में से ${number(kept)} विकल्प बचेंगे।`,
  ],
  keepsNone: [
    'No choice is above it, so your list will be empty.',
    'इससे ऊपर कोई विकल्प नहीं है, इसलिए आपकी सूची खाली हो जाएगी।',
  ],
  mayGetNothing: ['You may end with no seat at all.', 'हो सकता है कि आखिर में आपको कोई भी सीट न मिले।'],
  noRoundLeft: ['No round is scheduled that could give you another.', 'ऐसा कोई राउंड तय नहीं है जिसमें दूसरी सीट मिल सके।'],
  floatInstead: [
    'To try for a higher choice and keep this seat meanwhile, respond with Float instead.',
    'यह सीट रखते हुए ऊपर के विकल्प के लिए कोशिश करनी हो, तो इसके बजाय फ़्लोट चुनें।',
  ],
  understandDecline: ['I understand, and give up this seat', 'मुझे यह समझ में आ गया है, और मुझे यह सीट छोड़नी है'],
  declineNow: ['Yes, decline it', 'हाँ, सीट छोड़ें'],

  withdraw: ['Withdraw', 'नाम वापस लें'],
  withdrawLead: [
    'Only if you want no seat from this counselling at all.',
    'सिर्फ़ तब, जब आपको इस काउंसलिंग से कोई भी सीट नहीं चाहिए।',
  ],
  withdrawQuestion: ['Withdraw from this counselling?', 'इस काउंसलिंग से नाम वापस लेना है?'],
  losesSeat: [
    'You give up your seat at once, and it can go to someone else.',
    'आपकी सीट तुरंत छूट जाएगी, और किसी और को मिल सकती है।',
  ],
  losesRounds: [
    'You take part in no later round. You cannot undo this yourself.',
    'आप आगे के किसी राउंड में शामिल नहीं होंगे। इसे आप खुद पलट नहीं सकते।',
  ],
  understand: ['I understand, and want to leave', 'मुझे यह समझ में आ गया है, और मुझे काउंसलिंग छोड़नी है'],
  withdrawNow: ['Yes, withdraw', 'हाँ, नाम वापस लें'],
});
