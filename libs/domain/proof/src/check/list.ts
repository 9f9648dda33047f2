import { isSamePair, type Pairs } from '../formats/seat';
import type { Evidence } from './evidence';
import type { Paper } from './papers';
import { type Remark, remark } from './remarks';

/** Her record must hold the list on her last receipt, or on an earlier one where an annulment undid those after it. */
export function checkList({ chain, statement, record, receipts }: Evidence): Remark[] {
  const lists = receipts.filter(({ type, choices }) => type === 'ChoicesSubmitted' && choices);
  const firm = lists.findLastIndex(({ recordedAt }) => !chain.mayHaveUndone(recordedAt, statement));
  const candidates = lists.slice(Math.max(firm, 0));
  const { choices, declined } = record;
  // Giving up a seat leaves all that she ranked above it.
  const canBeCut = ({ recordedAt, choices: sent }: Paper<'receipt'>): boolean => {
    const above = sent!.findIndex(([programme]) => declined?.includes(programme));
    const keepsAbove = above >= 0 && (firstDifference(sent!, choices) ?? Infinity) > above;
    return keepsAbove || chain.hasAnnulment(recordedAt, statement);
  };

  const whole = candidates.findLast((receipt) => firstDifference(receipt.choices!, choices) === undefined);
  if (!whole && firm < 0 && choices.length === 0) return [remark('LIST_NONE')];
  const used = whole ?? candidates.findLast((receipt) => canBeCut(receipt) && isPartOf(choices, receipt.choices!));
  if (!used) {
    const last = lists.at(-1);
    if (!last) return [remark('LIST_UNASKED')];
    return [remark('LIST_SWAPPED', { at: last.recordedAt, choice: firstDifference(last.choices!, choices) })];
  }

  const own = lists.findLast(({ isKept, signedLater }) => isKept && !signedLater);
  const isElsewhere = own && own.version < used.version && firstDifference(own.choices!, used.choices!) !== undefined;
  return [
    remark(whole ? 'LIST_SOUND' : 'LIST_CUT', { at: used.recordedAt, count: choices.length }),
    ...(isElsewhere ? [remark('LIST_SAVED_ELSEWHERE', { at: own.recordedAt })] : []),
    ...(used.signedLater ? [remark('LIST_SIGNED_LATER')] : []),
  ];
}

/** From 1. */
function firstDifference(one: Pairs, other: Pairs): number | undefined {
  const place = one.findIndex((pair, at) => !isSamePair(pair, other[at]));
  return place >= 0 ? place + 1 : one.length < other.length ? one.length + 1 : undefined;
}

function isPartOf(part: Pairs, whole: Pairs): boolean {
  let matched = 0;
  for (const pair of whole) if (isSamePair(pair, part[matched])) matched++;
  return matched === part.length;
}
