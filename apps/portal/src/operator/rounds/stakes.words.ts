import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  nothing: ['Nobody has anything left to do', 'किसी का कोई काम बाकी नहीं है'],
  unfinished: ['Not everyone has finished', 'सबका काम पूरा नहीं हुआ है'],
  lost: [
    (n: number) => `${counted(n, 'applicant')} would lose a seat`,
    (n: number) => `${number(n)} आवेदकों की सीट चली जाएगी`,
  ],
  accept: [
    (n: number) => `I understand that this takes away ${counted(n, 'seat')}`,
    (n: number) => `मुझे पता है कि इससे ${number(n)} सीटें छिन जाएँगी`,
  ],
  FORFEIT: ['would forfeit the seat, and leave the counselling', 'की सीट ज़ब्त होगी, और वे काउंसलिंग से बाहर हो जाएँगे'],
  DECLINE: [
    'would lose the seat and every choice below it, and stay in',
    'की सीट और उससे नीचे के विकल्प जाएँगे, पर वे शामिल रहेंगे',
  ],
  NO_SEAT: ['would get no seat, for want of a list of choices', 'को विकल्प सूची न होने से कोई सीट नहीं मिलेगी'],
  NO_BETTER_SEAT: [
    'would keep the seat but get no better, for want of a new list',
    'की सीट बनी रहेगी, पर नई सूची न होने से बेहतर सीट नहीं मिलेगी',
  ],
  FREEZE: [
    'would keep the seat and be frozen in it, for want of a response',
    'की सीट बनी रहेगी, और जवाब न देने से फ़्रीज़ माना जाएगा',
  ],
  FLOAT: ['would keep the seat and float, for want of a response', 'की सीट बनी रहेगी, और जवाब न देने से फ़्लोट माना जाएगा'],
});
