import { words } from '../../language/words';

export const w = words({
  details: ['Your details', 'आपका विवरण'],
  lead: [
    'These come from the authority’s roll. If one is wrong, write to them.',
    'ये प्राधिकरण की सूची से लिए गए हैं। कुछ गलत हो तो उन्हें लिखें।',
  ],
  you: ['You', 'आप'],
  youLead: [
    'Any message about your seat goes to this email or mobile. Only the authority can correct them.',
    'सीट से जुड़ा कोई भी संदेश इसी ईमेल या मोबाइल पर आएगा। इन्हें केवल प्राधिकरण सुधार सकता है।',
  ],
  name: ['Name', 'नाम'],
  email: ['Email', 'ईमेल'],
  mobile: ['Mobile', 'मोबाइल'],
  notOnRecord: ['Not on record', 'दर्ज नहीं'],
  unreachable: [
    'No message can reach you, so look here for results and deadlines.',
    'आप तक कोई संदेश नहीं पहुँच सकता, इसलिए परिणाम और समय-सीमा यहीं देखें।',
  ],
  language: ['Language of your messages', 'आपके संदेशों की भाषा'],
  bothLanguages: ['Until you choose, an email comes in both.', 'जब तक आप न चुनें, ईमेल दोनों भाषाओं में आएगा।'],
  languageSaved: ['Saved', 'सहेज लिया'],
  standing: ['Ranks and claims', 'रैंक और दावे'],
  disclosure: ['Disclosing a category or a reserve', 'श्रेणी या आरक्षण घोषित करना'],
  optional: ['Nobody has to disclose anything.', 'कुछ भी घोषित करना अनिवार्य नहीं है।'],
  costsNot: ['What it does not cost you', 'इससे आपका क्या नहीं जाता'],
  keepsOpen: [
    'You still compete for OPEN seats by merit, like everyone else.',
    'आप बाकी सबकी तरह OPEN सीटों के लिए मेरिट से दावेदार रहते हैं।',
  ],
  neverWorse: [
    'In a round, disclosing can only add seats that you might get. It never gives you a worse one, unless the seat matrix keeps some seats for those without your reserve.',
    'किसी राउंड में घोषणा से आपके लिए सीटें सिर्फ़ बढ़ सकती हैं। इससे कभी कमतर सीट नहीं मिलती, जब तक सीट मैट्रिक्स में कुछ सीटें आपके आरक्षण से बाहर वालों के लिए ही न रखी हों।',
  ],
  costs: ['What it does cost you', 'इसकी क्या शर्तें हैं'],
  documents: [
    'You must prove it with documents. If the claim is rejected, you lose a seat that rests on it, but stay in later rounds.',
    'इसे दस्तावेज़ों से साबित करना होगा। दावा खारिज हुआ तो उस पर मिली सीट चली जाएगी, पर आप आगे के राउंड में रहेंगे।',
  ],
  seenBy: [
    'The authority sees it. So does the institute where you hold a seat, even an OPEN one, with your name, contacts and rank. Public closing ranks carry no names, but someone who knows your rank may recognise it.',
    'इसे प्राधिकरण देखता है। जिस संस्थान में आपकी सीट है, वह भी इसे आपके नाम, संपर्क और रैंक के साथ देखता है, चाहे सीट OPEN ही हो। सार्वजनिक अंतिम रैंक में नाम नहीं होते, पर आपकी रैंक जानने वाला उसे पहचान सकता है।',
  ],
  locks: [
    'It locks with your choices, when your first binding round closes.',
    'आपका पहला बाध्यकारी राउंड बंद होने पर यह आपके विकल्पों के साथ लॉक हो जाती है।',
  ],
  holderKeeps: [
    'While you hold a seat, you cannot drop its category or any reserve.',
    'सीट आपके पास रहते हुए आप उसकी श्रेणी या कोई आरक्षण हटा नहीं सकते।',
  ],
  change: ['Change my disclosure', 'मेरी घोषणा बदलें'],
  save: ['Save', 'सहेजें'],
  noCategory: ['None: OPEN seats only', 'कोई नहीं: सिर्फ़ OPEN सीटें'],
  types: ['Reserves that you can prove', 'आरक्षण जिनका प्रमाण आपके पास है'],
  typesHint: [
    'Tick each that applies. Some seats can be only for those who have ticked one, or several.',
    'जो भी लागू हों, सब चुनें। कुछ सीटें सिर्फ़ उनके लिए हो सकती हैं जिन्होंने इनमें से एक या कई चुने हों।',
  ],
  isLocked: ['Your disclosure is locked.', 'आपकी घोषणा लॉक है।'],
  whileOpen: [
    'It can be changed only while you are in an open round.',
    'इसे तभी बदला जा सकता है जब आप किसी खुले राउंड में हों।',
  ],
});
