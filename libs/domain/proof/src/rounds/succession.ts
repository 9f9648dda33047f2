import { counted, quote } from '@avantan/market';
import { isSameRow } from '../formats/seat';
import type { BundledRound } from './bundled-round';
import { checkHolders } from './next-holders';
import { checkLadders } from './next-ladders';

/** Whether one round follows from the one before. `unchecked` says what these bundles cannot show. */
export function checkSuccession(before: BundledRound, next: BundledRound): { faults: string[]; unchecked: string[] } {
  const fault = unlessNext(before, next);
  if (fault) return { faults: [fault], unchecked: [] };
  const { faults, unchecked } = checkHolders(before, next);
  const unsigned = [before, next].filter(({ signed }) => !signed).map(({ round }) => `round ${round} has no statement`);
  return {
    faults: [...checkStatements(before, next), ...checkLadders(before, next), ...faults],
    unchecked: [...unsigned, ...unchecked],
  };
}

function unlessNext(before: BundledRound, next: BundledRound): string | undefined {
  if (before.counselling !== next.counselling)
    return `It is of the counselling ${quote(next.counselling)}, and ${before.folder} is of ${quote(before.counselling)}.`;
  if (next.round !== before.round + 1)
    return `It is round ${next.round}, and ${before.folder} is round ${before.round}. Name one bundle for each round, in order, with none left out.`;
  return next.cutOff < before.cutOff ? `Its cut-off is before that of ${before.folder}.` : undefined;
}

function checkStatements({ signed: earlier, folder, round }: BundledRound, { signed }: BundledRound): string[] {
  if (!signed) return earlier ? [`It has no signed statement, though ${folder} has, so the chain stops there.`] : [];
  if (signed.chain.of(round)?.hash === earlier?.statement.hash) return [];
  if (!earlier) return [`Its chain has a statement for round ${round}, which ${folder} lacks.`];
  return signed.chain.annulmentOf(earlier.statement)
    ? [`The result in ${folder} was annulled. Export round ${round} again.`]
    : [`Its chain does not have the statement of ${folder}. That statement has been replaced, with no annulment.`];
}

/** A grant is under a signature only once it is in a record, of its own round or of the next. */
export function uncheckedGrants({ grants, roll }: BundledRound, next: BundledRound | undefined): string[] {
  const unrecorded = [...grants].filter(
    ([id, seat]) => ![roll, next?.roll].some((one) => one?.get(id)?.seat?.extra && isSameRow(one.get(id)!.seat, seat)),
  );
  return roll && unrecorded.length > 0
    ? [`granted.csv has ${counted(unrecorded.length, 'seat')} that no record has yet`]
    : [];
}
