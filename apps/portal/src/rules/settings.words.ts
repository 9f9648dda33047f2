import { words } from '../language/words';

export const w = words({
  transfer: ['Vacant OBC seats', 'खाली OBC सीटें'],
  BETWEEN_ROUNDS: ['Go to OPEN after a round leaves them vacant', 'एक राउंड में खाली रहने के बाद OPEN को मिलें'],
  WITHIN_ROUND: ['Go to OPEN in the same round', 'उसी राउंड में OPEN को मिलें'],
  NONE: ['Stay vacant', 'खाली रहें'],
  counting: [
    'An applicant who fits two reserves, such as a woman with a disability',
    'दो आरक्षणों में आने वाला आवेदक, जैसे दिव्यांग महिला',
  ],
  ONE_TO_ALL: ['Counts toward all of them (they must nest)', 'सभी में गिना जाए (वे एक-दूसरे के भीतर हों)'],
  ONE_TO_ONE: ['Counts toward one of them', 'किसी एक में गिना जाए'],
  silence: ['A holder who does not respond', 'जवाब न देने वाला सीटधारक'],
  FORFEIT: ['Loses the seat, and leaves', 'सीट खो दे, और बाहर हो जाए'],
  FLOAT: ['Keeps the seat, and floats', 'सीट रखे, और फ़्लोट माना जाए'],
  edits: ['Choices after the first binding round', 'पहले बाध्यकारी राउंड के बाद विकल्प'],
  false: ['Are locked', 'लॉक रहें'],
  true: ['Can still be changed', 'बदले जा सकें'],
  tieSeed: ['Lottery for ties', 'बराबरी की लॉटरी'],
  hideRanks: ['Hide the ranks of small groups', 'छोटे समूहों की रैंक छिपाएँ'],
  hideRanksHint: [
    'A closing rank can reveal who has a disability. Give a number, such as 5: where fewer than that of a reserve are seated, only operators see their ranks.',
    'अंतिम रैंक से किसी की दिव्यांगता का पता चल सकता है। कोई संख्या दें, जैसे 5: जहाँ किसी आरक्षण के इससे कम लोगों को सीट मिली हो, वहाँ उनकी रैंक सिर्फ़ संचालक देखेंगे।',
  ],
  hiddenBelow: [(n: number) => `Where fewer than ${n} are seated`, (n: number) => `जहाँ ${n} से कम को सीट मिली हो`],
  noneHidden: ['No: all ranks are shown', 'नहीं: सभी रैंक दिखती हैं'],
  tieSeedHint: [
    'Any text. It orders equal ranks by a public draw. Without it, a roll with equal ranks is refused.',
    'कोई भी पाठ। इससे बराबर रैंक का क्रम सार्वजनिक ड्रॉ से तय होता है। इसके बिना बराबर रैंक वाली सूची स्वीकार नहीं होती।',
  ],
});
