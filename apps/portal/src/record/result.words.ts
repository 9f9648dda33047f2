import { number } from '../language/format';
import { words } from '../language/words';

export const w = words({
  result: ['Your result', 'आपका परिणाम'],
  noResult: ['No result is published yet', 'अभी कोई परिणाम प्रकाशित नहीं हुआ है'],
  noResultHint: [
    'When it is, you will see your seat here, and why you missed each higher choice.',
    'परिणाम आने पर यहाँ आपकी सीट दिखेगी, और यह भी कि ऊपर का हर विकल्प क्यों नहीं मिला।',
  ],
  seatIn: [(n: number) => `Seat in round ${n}`, (n: number) => `राउंड ${n} में मिली सीट`],
  noSeatIn: [(n: number) => `No seat in round ${n}`, (n: number) => `राउंड ${n} में कोई सीट नहीं मिली`],
  notIn: [
    'This application had no choices in this round, or was not part of it.',
    'इस राउंड में इस आवेदन के कोई विकल्प नहीं थे, या यह उसमें शामिल नहीं था।',
  ],
  mock: ['This was a mock round. It gives nobody a seat.', 'यह मॉक राउंड था। इससे किसी को सीट नहीं मिलती।'],
  top: ['Nothing on the list was better than this seat.', 'सूची में इस सीट से ऊपर कुछ नहीं था।'],
  cameFrom: [
    (source: string) => `This seat came from ${source}, which had no taker.`,
    (source: string) => `यह सीट ${source} से आई है, जहाँ इसका कोई दावेदार नहीं था।`,
  ],
  keptFrom: [
    (source: string) => `This seat came from ${source}. You keep it because you won it in an earlier round.`,
    (source: string) => `यह सीट ${source} से आई है। यह आपके पास है क्योंकि यह आपको पहले के एक राउंड में मिली थी।`,
  ],
  why: ['Why not a higher choice?', 'ऊपर का विकल्प क्यों नहीं मिला?'],
  whyNone: ['Why none of your choices?', 'कोई भी विकल्प क्यों नहीं मिला?'],

  needed: [
    (needed: number, rank: number) => `You needed rank ${number(needed)} or better; yours is ${number(rank)}.`,
    (needed: number, rank: number) => `${number(needed)} या बेहतर रैंक चाहिए थी; आपकी ${number(rank)} है।`,
  ],
  withheld: [
    (rank: number) =>
      `Your rank, ${number(rank)}, was not enough. The rank needed is withheld, since it could identify someone.`,
    (rank: number) => `आपकी रैंक ${number(rank)} काफ़ी नहीं थी। ज़रूरी रैंक नहीं दिखाई गई, क्योंकि उससे किसी की पहचान हो सकती है।`,
  ],
  tied: [
    'You tied with someone who got a seat, and the draw for ties put them first.',
    'आपकी रैंक सीट पाने वाले एक आवेदक के बराबर थी, और ड्रॉ में उन्हें पहले रखा गया।',
  ],
  noRank: [
    'No rank would have been enough: each seat was reserved for others or already held.',
    'कोई भी रैंक काफ़ी नहीं होती: हर सीट दूसरों के लिए आरक्षित थी या पहले से किसी के पास थी।',
  ],
  OUTRANKED: ['Every seat went to someone ahead of you.', 'हर सीट आपसे आगे वाले आवेदकों को मिली।'],
  GUARANTEE: [
    'A seat stayed with someone who won it in an earlier round.',
    'एक सीट उसी के पास रही जिसे वह पिछले राउंड में मिली थी।',
  ],
  RESERVE: [
    (types: string) => `Some seats here are reserved for ${types}.`,
    (types: string) => `यहाँ कुछ सीटें ${types} के लिए आरक्षित हैं।`,
  ],
  NO_SEATS: ['There are no such seats here.', 'यहाँ ऐसी कोई सीट नहीं है।'],
  noOwnSeats: ['It has no seats of its own here.', 'यहाँ इसकी अपनी कोई सीट नहीं है।'],
  forOwnSeats: ['For its own seats:', 'इसकी अपनी सीटों के लिए:'],
  triedLater: [
    'It was also passed some, but a choice tries those only after the seat that you got.',
    'इसे दूसरों से भी कुछ सीटें मिली थीं, पर उनकी बारी आपको मिली सीट के बाद आती है।',
  ],
  NOT_DISCLOSED: ['You have not disclosed this category.', 'आपने यह श्रेणी घोषित नहीं की है।'],
  NOT_RANKED: ['You have no rank on the merit list for these seats.', 'इन सीटों की मेरिट सूची में आपकी रैंक नहीं है।'],
  NOT_ELIGIBLE: [
    (needs: string) => `These seats require “${needs}”, which the roll does not show for you.`,
    (needs: string) => `इन सीटों की शर्त “${needs}” है, जो सूची में आपके लिए दर्ज नहीं है।`,
  ],
  onlyFor: [
    (types: string) => `These seats are only for “${types}”, which does not fit what you have disclosed.`,
    (types: string) => `ये सीटें सिर्फ़ “${types}” के लिए हैं, जो आपकी घोषणा से मेल नहीं खाता।`,
  ],
  LEFT_OUT_BY_RESPONSE: [
    (response: string) => `You answered ${response}, so you were not considered here.`,
    (response: string) => `आपने ${response} चुना था, इसलिए यहाँ आप पर विचार नहीं हुआ।`,
  ],
});
