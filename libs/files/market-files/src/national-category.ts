import { categoryKey, NATIONAL_CATEGORIES } from '@avantan/market';

/** The national category that a name such as `OPEN.`, `S.C.` or `OBC (NCL)` stands for, if there is one. */
export function nationalCategoryMeant(name: string): string | undefined {
  const words = name.normalize('NFKC').match(/[\p{L}\p{N}]+/gu) ?? [];
  return [words.join(''), words.join('-')].map(categoryKey).find((key) => NATIONAL_CATEGORIES.includes(key));
}

/** A name as the market knows it. Left as it stands, `S.C.` would be a new category, with seats that nobody can claim. */
export function categoryMeant(name: string): string {
  const meant = nationalCategoryMeant(name);
  return meant === undefined || meant === categoryKey(name) ? name : meant;
}

/** Some authorities' name for `OPEN`. Another's may have it for a category of its own, so the seats have the last word. */
export function isOpenByAnotherName(name: string): boolean {
  return /^(?:ge|gn|gm|op|un-?res(?:erved)?|(?:open|general) (?:category|competition|merit)|सामान्य|अनारक्षित)\.?$/i.test(
    name,
  );
}

const IN_FULL = {
  SC: /^(?:scheduled? castes?|अनुसूचित जाति)(?: sc)?$/,
  ST: /^(?:scheduled? tribes?|अनुसूचित जनजाति)(?: st)?$/,
  OBC: /^(?:obc|other backward (?:class(?:es)?|castes?)(?: obc)?|अन्य पिछड\u093c?ा वर्ग|ओबीसी)(?: ncl| non creamy(?: layer)?)?$/,
  EWS: /^(?:economically weaker sections?|आर्थिक रूप से कमज\u093c?ोर वर्ग)(?: ews)?$/,
};

/** The national category that a form spells out, as in `Scheduled Caste` or `OBC (Non-Creamy Layer)`. */
export function categorySpeltOut(name: string): string | undefined {
  const words =
    name
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return Object.entries(IN_FULL).find(([, pattern]) => pattern.test(words.join(' ')))?.[0];
}
