import type { Reason, Response } from '../api/generated';
import { counted, dateTime, number } from '../language/format';
import { anyOf } from '../language/lists';
import { nameInWords, stepName } from '../language/names';
import { requirementInWords } from '../language/requirement-in-words';
import { v } from '../language/vocabulary.words';
import { words } from '../language/words';

/** The API's `Reason` says which of these come with each. */
export interface Values {
  /** By its name, where the API gives its number. */
  readonly round: string;
  readonly at: string;
  readonly choice: number;
  readonly programme: string;
  readonly institute: string;
  readonly title: string | null;
  readonly claim: string;
  readonly onlyFor: string;
  readonly responses: readonly Response[];
  readonly step: string;
  readonly count: number;
  readonly most: number;
}

type Phrase = string | ((values: Values) => string);

const either = ({ responses }: Values): string => anyOf(responses.map((each) => v[each]));
const named = ({ programme, institute, title }: Values): string =>
  [title ?? programme, institute !== programme && institute].filter(Boolean).join(', ');

const skipped = (english: string, hindi: string): [Phrase, Phrase] => [
  (it) =>
    `${counted(it.count, 'choice')} will be skipped, as ${english}${it.count > 1 ? '. The first is' : ':'} ${named(it)}.`,
  (it) =>
    `${number(it.count)} विकल्प पर विचार नहीं होगा, क्योंकि ${hindi}${it.count > 1 ? '। इनमें पहला' : ''}: ${named(it)}।`,
];

// An operator who acts for an applicant meets these too, so they say "the" where they could say "your".
const PHRASES: Record<Reason, [english: Phrase, hindi: Phrase]> = {
  NOT_ON_ROLL: ['This applicant is not on the roll.', 'यह आवेदक सूची में नहीं है।'],
  ROUND_NOT_OPEN_YET: [
    ({ round, at }) => `${round} opens on ${dateTime(at)}.`,
    ({ round, at }) => `${round} खुलने का समय ${dateTime(at)} है।`,
  ],
  ROUND_CLOSED: [
    ({ round, at }) => `${round} closed on ${dateTime(at)}.`,
    ({ round, at }) => `${round} बंद हो चुका है (${dateTime(at)})।`,
  ],
  ROUND_AWAITS_RESULT: [
    ({ round }) => `${round} has closed. Nothing can change until its result is published, or it is reopened.`,
    ({ round }) => `${round} बंद हो चुका है। उसका परिणाम आने या उसके फिर खुलने तक कुछ नहीं बदल सकता।`,
  ],
  NO_ROUND_OPEN: ['The next round has not been scheduled yet.', 'अगला राउंड अभी तय नहीं हुआ है।'],
  COUNSELLING_OVER: ['The final round is over.', 'अंतिम राउंड पूरा हो चुका है।'],
  CHANGED_ELSEWHERE: [
    'That may have been another tab or device, a new result, or the authority.',
    'यह किसी दूसरे टैब या डिवाइस से, नए परिणाम से, या प्राधिकरण की ओर से हुआ हो सकता है।',
  ],
  HAS_WITHDRAWN: [
    'This application was withdrawn. Only the authority can bring it back.',
    'यह आवेदन वापस लिया जा चुका है। इसे सिर्फ़ प्राधिकरण बहाल कर सकता है।',
  ],
  HAS_FORFEITED: [
    'This application left the counselling when its seat was forfeited. Only the authority can bring it back.',
    'सीट ज़ब्त होने पर यह आवेदन काउंसलिंग से बाहर हो गया। इसे सिर्फ़ प्राधिकरण बहाल कर सकता है।',
  ],

  DISCLOSURE_LOCKED: [
    'The category and reserves are locked. Only the authority can correct them now.',
    'श्रेणी और आरक्षण लॉक हैं। अब इन्हें सिर्फ़ प्राधिकरण सुधार सकता है।',
  ],
  DISCLOSURE_INVALID: [
    'The seat matrix has no such category or reserve. Reload the page, and choose again.',
    'सीट मैट्रिक्स में ऐसी कोई श्रेणी या आरक्षण नहीं है। पेज फिर लोड करके दोबारा चुनें।',
  ],
  TOO_MANY_TYPES: [
    ({ most }) => `At most ${most} reserves can be claimed.`,
    ({ most }) => `ज़्यादा से ज़्यादा ${most} आरक्षणों का दावा हो सकता है।`,
  ],
  TYPES_OVERLAP: [
    'In this counselling, these reserves cannot be claimed together. Choose one of them.',
    'इस काउंसलिंग में इन आरक्षणों का दावा एक साथ नहीं हो सकता। इनमें से एक चुनें।',
  ],
  CLAIM_NOT_ON_ROLL: [
    ({ claim }) =>
      `Only what the roll shows can be claimed, and it does not show “${nameInWords(claim)}”. If the roll is wrong, ask the authority to correct it.`,
    ({ claim }) =>
      `दावा सिर्फ़ उसी का हो सकता है जो सूची में दर्ज है, और उसमें “${nameInWords(claim)}” दर्ज नहीं है। सूची गलत हो तो प्राधिकरण से सुधार करवाएँ।`,
  ],
  CLAIM_WAS_REJECTED: [
    ({ claim }) => `The claim to “${nameInWords(claim)}” was rejected. Only the authority can restore it.`,
    ({ claim }) => `“${nameInWords(claim)}” का दावा खारिज हो चुका है। इसे सिर्फ़ प्राधिकरण बहाल कर सकता है।`,
  ],
  SEAT_NEEDS_CLAIM: [
    ({ claim }) => `The claim to “${nameInWords(claim)}” cannot be dropped while this seat is held.`,
    ({ claim }) => `यह सीट रहते हुए “${nameInWords(claim)}” का दावा छोड़ा नहीं जा सकता।`,
  ],
  SEAT_ONLY_FOR: [
    ({ onlyFor }) =>
      `The seat that is held is only for “${requirementInWords(onlyFor)}”, which these claims would not fit.`,
    ({ onlyFor }) => `मिली हुई सीट सिर्फ़ “${requirementInWords(onlyFor)}” के लिए है, और ये दावे उससे मेल नहीं खाते।`,
  ],

  LIST_LOCKED: [
    'The list is locked. Only programmes that are new since the last round can be added to it.',
    'विकल्प सूची लॉक है। इसमें सिर्फ़ वे पाठ्यक्रम जुड़ सकते हैं जो पिछले राउंड के बाद आए हैं।',
  ],
  LIST_PRUNE_ONLY: [
    ({ choice }) =>
      `In this round choices can only be removed or reordered. Choice ${choice} is not on the saved list: remove it.`,
    ({ choice }) => `इस राउंड में विकल्प सिर्फ़ हटाए या ऊपर-नीचे किए जा सकते हैं। विकल्प ${choice} सहेजी हुई सूची में नहीं है: उसे हटाएँ।`,
  ],
  LIST_TOO_LONG: [
    ({ most, count }) => `A list can have ${number(most)} choices at most, and this has ${number(count)}.`,
    ({ most, count }) => `सूची में ज़्यादा से ज़्यादा ${number(most)} विकल्प हो सकते हैं, और इसमें ${number(count)} हैं।`,
  ],
  CHOICE_DECLINED: [
    ({ choice }) => `Choice ${choice} is a programme whose seat was given up, so it cannot be listed again. Remove it.`,
    ({ choice }) => `विकल्प ${choice} वाले पाठ्यक्रम की सीट छोड़ी जा चुकी है, इसलिए वह फिर सूची में नहीं आ सकता। उसे हटाएँ।`,
  ],
  CHOICE_UNKNOWN: [
    ({ choice }) => `Choice ${choice} is not in the seat matrix. Remove it.`,
    ({ choice }) => `विकल्प ${choice} सीट मैट्रिक्स में नहीं है। उसे हटाएँ।`,
  ],

  NO_SEAT_HELD: ['This application holds no seat now.', 'इस आवेदन के पास अभी कोई सीट नहीं है।'],
  SEAT_FROZEN: [
    'This seat came by one of the first choices, so the rules freeze it. That cannot be changed.',
    'यह सीट सबसे ऊपर के विकल्पों में से मिली है, इसलिए नियम से फ़्रीज़ है। इसे बदला नहीं जा सकता।',
  ],
  RESPONSE_NOT_ALLOWED: [
    (it) => `In this round the response must be ${either(it)}.`,
    (it) => `इस राउंड में जवाब सिर्फ़ ${either(it)} हो सकता है।`,
  ],
  GRANT_NEEDS_NO_RESPONSE: [
    'A seat that the authority granted is kept with no response.',
    'प्राधिकरण की दी हुई सीट बिना जवाब के बनी रहती है।',
  ],
  GRANT_NOT_DECLINABLE: [
    'A seat that the authority granted cannot be declined. The authority can revoke it.',
    'प्राधिकरण की दी हुई सीट अस्वीकार नहीं की जा सकती। प्राधिकरण उसे वापस ले सकता है।',
  ],
  DECLINING_NOT_ALLOWED: [
    'In this counselling, a seat can be declined only through the authority.',
    'इस काउंसलिंग में सीट सिर्फ़ प्राधिकरण के ज़रिए अस्वीकार की जा सकती है।',
  ],
  LEAVING_NOT_ALLOWED: [
    'At this stage, withdrawing or declining a seat is possible only through the authority.',
    'इस समय नाम वापस लेना या सीट अस्वीकार करना सिर्फ़ प्राधिकरण के ज़रिए हो सकता है।',
  ],
  CONFIRMATION_NEEDED: [
    'This gives up the seat, so it must be confirmed.',
    'इससे सीट चली जाएगी, इसलिए इसकी पुष्टि ज़रूरी है।',
  ],

  STEP_UNKNOWN: [
    ({ step }) => `“${stepName(step)}” is not a step of this counselling.`,
    ({ step }) => `“${stepName(step)}” इस काउंसलिंग का चरण नहीं है।`,
  ],
  NO_QUERY: [
    ({ step }) => `There is no query on “${stepName(step)}” to answer.`,
    ({ step }) => `“${stepName(step)}” पर ऐसा कोई सवाल नहीं है जिसका जवाब देना हो।`,
  ],
  MESSAGE_BLANK: ['Write a message first.', 'पहले संदेश लिखें।'],

  TYPE_HAS_NO_EFFECT: [
    ({ claim }) => `No seat is reserved for “${nameInWords(claim)}”, so that claim has no effect.`,
    ({ claim }) => `“${nameInWords(claim)}” के लिए कोई सीट आरक्षित नहीं है, इसलिए इस दावे का कोई असर नहीं होगा।`,
  ],
  SKIPPED_INELIGIBLE: skipped('you are not eligible for any seat there', 'आप वहाँ किसी सीट के पात्र नहीं हैं'),
  SKIPPED_UNDISCLOSED: skipped('you have not disclosed that category', 'आपने वह श्रेणी घोषित नहीं की है'),
  SKIPPED_REPEATED: skipped('a higher choice covers the same seats', 'वही सीटें ऊपर के एक विकल्प में आ चुकी हैं'),
  SITS_OUT_AS_HOLDER: [
    'This round is only for those with no seat, so it will not use this. Your seat is not part of it.',
    'यह राउंड सिर्फ़ बिना सीट वालों के लिए है, इसलिए इसमें इसका उपयोग नहीं होगा। आपकी सीट इस राउंड में शामिल नहीं है।',
  ],
  SITS_OUT_BY_RANK: [
    'This round is only for other ranks, so it will not use this, and gives you nothing new.',
    'यह राउंड सिर्फ़ दूसरी रैंक वालों के लिए है, इसलिए इसमें इसका उपयोग नहीं होगा और आपको कुछ नया नहीं मिलेगा।',
  ],
  SITS_OUT_BY_TAGS: [
    'This round is only for a group that you are not in, so it will not use this, and gives you nothing new.',
    'यह राउंड ऐसे समूह के लिए है जिसमें आप नहीं हैं, इसलिए इसमें इसका उपयोग नहीं होगा और आपको कुछ नया नहीं मिलेगा।',
  ],
};

const w = words(PHRASES);

/** Undefined for a reason that came after this page was built. */
export function reasonInWords(reason: string, values: Values): string | undefined {
  const phrase = (w as Partial<Record<string, Phrase>>)[reason];
  return typeof phrase === 'function' ? phrase(values) : phrase;
}
