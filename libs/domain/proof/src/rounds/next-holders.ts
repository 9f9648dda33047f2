import { counted, Problems, quote, type Seat } from '@avantan/market';
import { causeOfLoss } from '../formats/record';
import { isSameRow } from '../formats/seat';
import type { BundledRound } from './bundled-round';
import { seatInWords } from './seat-in-words';

/** Only a grant gives a seat between rounds, and her record says so. Any seat that is gone must have a cause in hers. */
export function checkHolders(before: BundledRound, next: BundledRound): { faults: string[]; unchecked: string[] } {
  if (before.anonymous || next.anonymous)
    return { faults: [], unchecked: ['holders cannot be followed through an anonymous bundle'] };
  const problems = new Problems();
  const given = before.kind === 'MOCK' ? new Map<string, Seat>() : before.allotments;
  const held = new Map(next.holders.map((holder) => [holder.applicant, holder]));
  for (const [id, seat] of held) {
    if (!isSameRow(seat, given.get(id) ?? null))
      problems.add(`${quote(id)} comes holding ${seatInWords(seat)}, which round ${before.round} did not give her.`);
  }

  const granted = [...(before.kind === 'MOCK' ? [] : (before.roll ?? []))].flatMap(([id, { seat }]) =>
    seat?.extra && !isSameRow(seat, next.roll?.get(id)?.seat ?? null) ? [[id, seat] as const] : [],
  );
  const lost = [...[...given].filter(([id]) => !held.has(id)), ...granted];
  if (!next.roll) {
    const unchecked =
      lost.length > 0 ? [`round ${next.round} records no causes, for ${counted(lost.length, 'seat')} lost`] : [];
    return { faults: problems.list(), unchecked };
  }
  for (const [id, seat] of lost) {
    if (!causeOfLoss(next.roll.get(id) ?? {}))
      problems.add(
        `${quote(id)} had ${seatInWords(seat)} after round ${before.round}, and lost it with no recorded cause.`,
      );
  }
  for (const id of before.roll?.keys() ?? before.allotments.keys())
    if (!next.roll.has(id))
      problems.add(`${quote(id)} was on the roll in round ${before.round}, and has been dropped.`);
  return { faults: problems.list(), unchecked: [] };
}
