import { nameKey, wordsOf } from '@avantan/tables';

/** What authorities call one claim, as `squeezed` writes it. Any other name matches only itself. */
const SYNONYMS = {
  women: 'woman womens female females girl girls ladies महिला',
  men: 'man male males boy boys पुरुष',
  PwD: 'pwds pwbd ph disability disabled divyang divyangjan physicallyhandicapped physicallychallenged differentlyabled personwithdisability personswithdisabilities दिव्यांग',
  ESM: 'exserviceman exservicemen',
};

const COMMON = new Map(
  Object.entries(SYNONYMS).flatMap(([name, others]) =>
    [name.toLowerCase(), ...others.split(' ')].map((word) => [word, name] as const),
  ),
);

const LONGEST_NAME = 300;

const AROUND_A_CLAIM =
  /^(?:(?:is|whether|has|are you(?: an?)?|candidate|applicant) )+|(?: (?:status|flag|candidate|quota|category|reservation|claimed|y n|yes no))+$/g;

export function squeezed(name: string): string {
  return nameKey(name).replaceAll(' ', '').toLowerCase();
}

/** The same for two names of one claim, such as `Female` and `women`. */
export function claimKey(name: string): string {
  return commonClaim(name) ?? squeezed(name);
}

/** Our name for a claim that most authorities have. */
export function commonClaim(name: string): string | undefined {
  return COMMON.get(squeezed(name));
}

/** Each word of a name, and each two or three that follow each other: `PwD` is two words, as `PwdGen` is. */
export function phrasesIn(name: string): string[] {
  const words = wordsOf(name.slice(0, LONGEST_NAME)).split(' ');
  return words.flatMap((_, at) => [1, 2, 3].map((length) => words.slice(at, at + length).join(' ')));
}

export function commonClaimIn(name: string): string | undefined {
  return phrasesIn(name).map(commonClaim).find(Boolean);
}

/** What a column such as `is pwd` or `pwd status y n` asks about. */
export function askedBy(words: string): string {
  return words.replace(AROUND_A_CLAIM, '');
}

export function isGenderColumn(words: string): boolean {
  return /^(?:gender|sex|लिंग)(?: m f\b.*)?$/.test(askedBy(words));
}

export function genderIn(text: string): 'women' | 'men' | undefined {
  const key = { f: 'women', m: 'men' }[text.toLowerCase()] ?? commonClaim(text);
  return key === 'women' || key === 'men' ? key : undefined;
}

/** `F` and `X` are left out: each can mean either. */
export function yesOrNo(text: string): boolean | undefined {
  if (/^(?:y|yes|true|1(?:\.0)?|[✓✔☑✅]\ufe0f?|हाँ|हां|होय|ஆம்)\.?$/iu.test(text)) return true;
  return /^(?:n|no|false|0(?:\.0)?|[✗✘☐❌]|नहीं|नही|नाही|இல்லை)\.?$/iu.test(text) ? false : undefined;
}
