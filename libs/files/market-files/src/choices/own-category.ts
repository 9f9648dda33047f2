import { categoryIn, type ChoiceTable, NO_CATEGORY } from '@avantan/market';

const OPEN_INDEX = 0;

/** Whether each list asks for one category throughout. That is how a column of her own category looks, and it would cost her the OPEN seats. */
export function looksLikeOwnCategory({ starts, codes }: ChoiceTable): boolean {
  let hasReserved = false;
  for (let applicant = 0; applicant + 1 < starts.length; applicant++) {
    const [start, end] = [starts[applicant]!, starts[applicant + 1]!];
    if (start === end) continue;
    const first = categoryIn(codes[start]!);
    for (let at = start + 1; at < end; at++) if (categoryIn(codes[at]!) !== first) return false;
    hasReserved ||= first !== OPEN_INDEX && first !== NO_CATEGORY;
  }
  return hasReserved;
}
