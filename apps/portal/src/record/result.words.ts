import { number } from '../language/format';
import { words } from '../language/words';

export const w = words({
  result: ['Your result', 'आपका परिणाम'],
  check: ['Check my result', 'मेरा परिणाम जाँचें'],
  noResult: ['No result is published yet', 'अभी कोई परिणाम प्रकाशित नहीं हुआ है'],
  noResultHint: [
    'When it is, you will see your seat here, and why you missed each higher choice.',
    'परिणाम आने पर यहाँ आपकी सीट दिखेगी, और यह भी कि ऊपर का हर विकल्प क्यों नहीं मिला।',
  ],
  seatIn: [(round: string) => `Seat in ${round}`, (round: string) => `${round} में मिली सीट`],
  gave: [(round: string) => `What ${round} gave`, (round: string) => `${round} में जो सीट मिली थी`],
  wouldGive: [(round: string) => `What ${round} would have given`, (round: string) => `${round} में जो सीट मिलती`],
  notHeld: ['You do not hold this seat now.', 'यह सीट अब आपके पास नहीं है।'],
  earlier: [
    (latest: string) => `This is an earlier result. The latest is that of ${latest}.`,
    (latest: string) => `यह पहले का परिणाम है। सबसे नया परिणाम ${latest} का है।`,
  ],
  noSeatIn: [(round: string) => `No seat in ${round}`, (round: string) => `${round} में कोई सीट नहीं मिली`],
  notPartOf: [(round: string) => `You were not part of ${round}`, (round: string) => `आप ${round} में शामिल नहीं थे`],
  HOLDER: [
    'This round was only for those with no seat, so it changed nothing for you.',
    'यह राउंड सिर्फ़ बिना सीट वालों के लिए था, इसलिए इससे आपके लिए कुछ नहीं बदला।',
  ],
  RANK: [
    'This round was only for other ranks, so it changed nothing for you.',
    'यह राउंड सिर्फ़ दूसरी रैंक वालों के लिए था, इसलिए इससे आपके लिए कुछ नहीं बदला।',
  ],
  TAGS: [
    'This round was only for a group that you are not in, so it changed nothing for you.',
    'यह राउंड ऐसे समूह के लिए था जिसमें आप नहीं हैं, इसलिए इससे आपके लिए कुछ नहीं बदला।',
  ],
  listNotUsed: [
    'This round used only lists that were saved for it, and you had saved none.',
    'इस राउंड में सिर्फ़ इसी के लिए सहेजी गई सूचियाँ ली गईं, और आपने ऐसी कोई सूची नहीं सहेजी थी।',
  ],
  notIn: [
    'This application had no choices in this round, or was not part of it.',
    'इस राउंड में इस आवेदन के कोई विकल्प नहीं थे, या यह उसमें शामिल नहीं था।',
  ],
  mock: ['This was a mock round. It gives nobody a seat.', 'यह मॉक राउंड था। इससे किसी को सीट नहीं मिलती।'],
  first: ['This was your first choice.', 'यह आपका पहला विकल्प था।'],
  whyThisRow: ['Why this kind of seat in the programme?', 'इस पाठ्यक्रम में इसी तरह की सीट क्यों मिली?'],
  top: ['Nothing on the list was better than this seat.', 'सूची में इस सीट से ऊपर कुछ नहीं था।'],
  cameFrom: [
    (source: string) => `This seat came from ${source}, which had no taker.`,
    (source: string) => `यह सीट ${source} से आई है, जहाँ इसका कोई दावेदार नहीं था।`,
  ],
  keptFrom: [
    (source: string) => `This seat came from ${source}. You kept it because you had won it in an earlier round.`,
    (source: string) => `यह सीट ${source} से आई है। यह आपके पास रही क्योंकि यह आपको पहले के एक राउंड में मिली थी।`,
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
  NO_SEATS: ['It had no seats of any kind that you could take.', 'यहाँ ऐसी कोई सीट नहीं थी जो आपको मिल सकती।'],
  noOwnSeats: ['It has no seats of its own here.', 'यहाँ इसकी अपनी कोई सीट नहीं है।'],
  forOwnSeats: ['For its own seats:', 'इसकी अपनी सीटों के लिए:'],
  triedLater: [
    'It was also passed some, but a choice tries those only after the seat that you got.',
    'इसे दूसरों से भी कुछ सीटें मिली थीं, पर उनकी बारी आपको मिली सीट के बाद आती है।',
  ],
  NOT_DISCLOSED: ['You have not disclosed this category.', 'आपने यह श्रेणी घोषित नहीं की है।'],
  NOT_RANKED: [
    (list: string) => `These seats go by the ${list}, and you have no rank on it.`,
    (list: string) => `ये सीटें ${list} से मिलती हैं, और उसमें आपकी रैंक नहीं है।`,
  ],
  NOT_ELIGIBLE: [
    (needs: string) => `These seats require “${needs}”, which the roll does not show for you.`,
    (needs: string) => `इन सीटों की शर्त “${needs}” है, जो सूची में आपके लिए दर्ज नहीं है।`,
  ],
  onlyFor: [
    (types: string) => `These seats are only for “${types}”, which does not fit what you have disclosed.`,
    (types: string) => `ये सीटें सिर्फ़ “${types}” के लिए हैं, जो आपकी घोषणा से मेल नहीं खाता।`,
  ],
  TOP_CHOICE: [
    'Your seat came by one of your first choices, so the rules froze it, and you were not considered here.',
    'आपकी सीट सबसे ऊपर के विकल्पों में से मिली थी, इसलिए वह नियम से फ़्रीज़ हुई और यहाँ आप पर विचार नहीं हुआ।',
  ],
  SILENCE: [
    'Giving no response counted as Freeze in this round, so you were not considered here.',
    'इस राउंड में जवाब न देना फ़्रीज़ माना गया, इसलिए यहाँ आप पर विचार नहीं हुआ।',
  ],
  RESPONSE_NOT_ALLOWED: [
    'This round did not allow your earlier response, and counted it as Freeze. So you were not considered here.',
    'इस राउंड में आपका पहले का जवाब मान्य नहीं था और फ़्रीज़ माना गया, इसलिए यहाँ आप पर विचार नहीं हुआ।',
  ],
  LEFT_OUT_BY_RESPONSE: [
    (response: string) => `You answered ${response}, so you were not considered here.`,
    (response: string) => `आपने ${response} चुना था, इसलिए यहाँ आप पर विचार नहीं हुआ।`,
  ],
});
