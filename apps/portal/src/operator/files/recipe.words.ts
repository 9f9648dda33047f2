import { words } from '../../language/words';

export const w = words({
  seatsForm: ['What this file has', 'इस फ़ाइल में क्या है'],
  seatsFormHow: ['Messages call JoSAA’s two forms --pwd.', 'संदेशों में JoSAA के दोनों रूपों को --pwd कहा गया है।'],
  split: ['Seats by category', 'श्रेणी के अनुसार सीटें'],
  reserve: ['JoSAA’s matrix, PwD within categories', 'JoSAA का मैट्रिक्स, PwD श्रेणी के भीतर'],
  separate: ['JoSAA’s matrix, PwD seats apart', 'JoSAA का मैट्रिक्स, PwD सीटें अलग'],
  totals: ['Only totals, to split by percentages', 'सिर्फ़ कुल सीटें, प्रतिशत से बाँटनी हैं'],
  vertical: ['Percentages for categories', 'श्रेणियों के प्रतिशत'],
  verticalHow: [
    'Of each programme. OPEN has the rest. Leave it blank for none.',
    'हर पाठ्यक्रम में से। बाकी सीटें OPEN की हैं। कोई न हो तो खाली छोड़ें।',
  ],
  horizontal: ['Percentages for horizontal reserves', 'क्षैतिज आरक्षण के प्रतिशत'],
  horizontalHow: ['Of each category. Leave it blank for none.', 'हर श्रेणी में से। कोई न हो तो खाली छोड़ें।'],
  rounding: ['Fractions of a seat', 'सीट के अंश'],
  carry: ['Carry them to the next programme', 'अगले पाठ्यक्रम में जोड़ें'],
  down: ['Round down, as a government roster does', 'छोड़ दें, जैसे सरकारी रोस्टर में'],

  hasMarks: ['Make the ranks from marks in this file', 'इस फ़ाइल के अंकों से रैंक बनाएँ'],
  score: ['Column of marks', 'अंकों का कॉलम'],
  scoreHow: [
    'Its name, or a sum such as maths+0.5*physics. Messages call this --by.',
    'उसका नाम, या योग, जैसे maths+0.5*physics। संदेशों में इसे --by कहा गया है।',
  ],
  tieBreaker: [(n: number) => `Tie-breaker ${n}`, (n: number) => `बराबरी तोड़ने का आधार ${n}`],
  addTieBreaker: ['Add a tie-breaker', 'बराबरी तोड़ने का आधार जोड़ें'],
  orderOf: [(what: string) => `Order: ${what}`, (what: string) => `क्रम: ${what}`],
  usualOrder: ['Highest first, but ask if in doubt', 'सबसे अधिक पहले, पर संदेह हो तो पूछें'],
  highest: ['Highest first', 'सबसे अधिक पहले'],
  lowest: ['Lowest, or earliest date, first', 'सबसे कम, या सबसे पुरानी तारीख़, पहले'],
  tieSeed: ['Lottery for those still tied', 'फिर भी बराबरी हो तो लॉटरी'],
  tieSeedHow: [
    'Any text, announced beforehand, so that anyone can repeat the draw. Messages call this --tie-seed.',
    'पहले से घोषित कोई भी पाठ, ताकि कोई भी लॉटरी दोहरा सके। संदेशों में इसे --tie-seed कहा गया है।',
  ],
  list: ['Merit list', 'मेरिट सूची'],
  listHow: ['Leave it blank, unless the seats name one.', 'सीटों में किसी सूची का नाम न हो तो खाली छोड़ें।'],
  dates: ['Dates are written as', 'तारीख़ें ऐसे लिखी हैं'],
  datesShow: ['The column shows it', 'कॉलम से ही पता चलता है'],
  dmy: ['Day, month, year', 'दिन, महीना, साल'],
  mdy: ['Month, day, year', 'महीना, दिन, साल'],
});
