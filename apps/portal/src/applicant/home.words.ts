import { counted, number } from '../language/format';
import { words } from '../language/words';

export const w = words({
  home: ['Your application', 'आपका आवेदन'],
  greeting: [(name: string) => `Hello, ${name}`, (name: string) => `नमस्ते, ${name}`],
  notOnRoll: ['You are not on this counselling’s roll', 'आपका नाम इस काउंसलिंग की सूची में नहीं है'],
  askAuthority: ['If this is a mistake, write to the admissions authority.', 'अगर यह गलती है तो प्रवेश प्राधिकरण को लिखें।'],
  history: ['Your history', 'आपका इतिहास'],
  historyLead: ['Every change to your application, newest first.', 'आपके आवेदन में हुआ हर बदलाव, सबसे नया सबसे ऊपर।'],

  openUntil: [
    (round: string, time: string) => `${round} is open until ${time}.`,
    (round: string, time: string) => `${round}, ${time} तक खुला है।`,
  ],
  opensAt: [
    (round: string, time: string) => `${round} opens ${time}.`,
    (round: string, time: string) => `${round}, ${time} पर खुलेगा।`,
  ],
  awaited: [
    (round: string) => `${round} has closed. Its result will appear here.`,
    (round: string) => `${round} बंद हो चुका है। परिणाम यहीं दिखेगा।`,
  ],
  noRound: ['No round is open now.', 'अभी कोई राउंड खुला नहीं है।'],
  over: ['The final round is over.', 'अंतिम राउंड पूरा हो चुका है।'],

  unsaved: ['You have changes that are not saved', 'आपके कुछ बदलाव सहेजे नहीं गए हैं'],
  unsavedHint: [
    'They are on this device only, and do not count until you save them.',
    'वे सिर्फ़ इस डिवाइस पर हैं, और सहेजने तक गिने नहीं जाएँगे।',
  ],
  allDone: ['You have nothing left to do in this round', 'इस राउंड में आपको और कुछ नहीं करना है'],

  instructions: ['Instructions from the authority', 'प्राधिकरण के निर्देश'],
  toTasks: ['Go to what you must do', 'जो करना है, वहाँ जाएँ'],
  mockResult: ['See the mock result', 'मॉक परिणाम देखें'],
  why: ['See your result, and why', 'परिणाम और उसका कारण देखें'],
  choices: ['Your choices', 'आपके विकल्प'],
  saved: [(n: number) => `${counted(n, 'choice')} saved`, (n: number) => `${number(n)} विकल्प सहेजे गए`],
  locked: ['Locked', 'लॉक'],
  fill: ['Fill your choices', 'विकल्प भरें'],
  open: ['Open your list', 'अपनी सूची खोलें'],
  receipt: ['Receipt', 'रसीद'],
  details: ['Your details', 'आपका विवरण'],
  check: ['Check your details', 'विवरण जाँचें'],
});
