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
