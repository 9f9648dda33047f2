import {
  isSameCategory,
  isWithin,
  meets,
  parseRequirement,
  parseTypes,
  rankOn,
  tagKey,
  typeKey,
  typesGivenBy,
} from '@avantan/market/terms';
import type { ClosingRow } from '../formats/closing';
import type { RoundRecord } from '../formats/record';

/** From the most in order to the least. */
export const OUTCOMES = [
  ...(['LEFT_OUT', 'NOT_ELIGIBLE', 'RESERVED', 'CLOSED', 'TIED', 'KEPT', 'HIDDEN', 'WITHHELD'] as const),
  ...(['RESERVE_UNMET', 'PASSED_OVER', 'SEAT_SPARE'] as const),
];

export interface Judged {
  readonly outcome: (typeof OUTCOMES)[number];
  readonly rank?: number;
  readonly closingRank?: number;
}

/** What a row's closing ranks say of her not being seated in it. Undefined if it was not open to her. */
export function judgeRow(row: ClosingRow, record: RoundRecord): Judged | undefined {
  const types = typesGivenBy(record.horizontal);
  const rank = rankOn(record, row.meritList);
  const isOpenToHer =
    (isSameCategory(row.category, null) || isSameCategory(row.category, record.category)) &&
    meets(parseRequirement(row.requires), new Set(record.tags.map(tagKey))) &&
    meets(parseTypes(row.onlyFor), types);
  if (rank === undefined || !isOpenToHer) return undefined;
  if (row.spare > 0) return { outcome: 'SEAT_SPARE', rank };

  const hers = row.reserves.filter(({ type }) => types.has(typeKey(type)));
  const others = row.reserves.filter((reserve) => !hers.includes(reserve));
  // The last of her type is a fair comparison only if he is sure to have no reserved type that she lacks.
  const isLikeHer = (last: number): boolean =>
    others.every(({ filled, closingRank }) => filled === 0 || (closingRank !== null && closingRank < last));
  const lasts = [row.closingRank, ...hers.map((own) => own.closingRank).filter((last) => last && isLikeHer(last))]
    .filter((last) => last !== null)
    .sort((one, other) => other - one);

  const displaced = lasts.find((last) => last > rank && !row.kept.includes(last));
  if (displaced) return { outcome: 'PASSED_OVER', rank, closingRank: displaced };
  const wouldMeet = hers.some(
    (own) => own.isUnmet && !others.some(({ type }) => isWithin(typeKey(type), typeKey(own.type))),
  );
  if (wouldMeet && row.closingRank && !row.kept.includes(row.closingRank)) return { outcome: 'RESERVE_UNMET', rank };

  const [closingRank] = lasts;
  const isHidden =
    row.ranksHidden && (row.closingRank === null || hers.some((own) => own.filled > 0 && !own.closingRank));
  if (isHidden) return { outcome: 'HIDDEN', rank };
  if (!closingRank) return { outcome: 'RESERVED', rank };
  return { outcome: closingRank > rank ? 'KEPT' : closingRank === rank ? 'TIED' : 'CLOSED', rank, closingRank };
}
