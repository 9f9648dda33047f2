import { lendersAmong, type Seat } from '@avantan/market';
import type { BundledRound } from './bundled-round';

/** The ladders that were on must be those that the round before calls for. */
export function checkLadders(before: BundledRound, { lending, rulebook, stage, kind, signed }: BundledRound): string[] {
  const isBinding = before.kind !== 'MOCK';
  const spareRows = isBinding ? before.spareRows : [];
  const faults: string[] = [];
  if (stage) {
    // A spot round has the final round's ladders, and a mock round those of the binding round that follows it.
    const round = !isBinding ? 1 : before.stage && before.stage.round! + Number(kind !== 'SPOT');
    const isFinal = kind === 'MOCK' ? stage.isFinal : kind !== 'REGULAR';
    if ((round && stage.round !== round) || stage.isFinal !== isFinal)
      faults.push(`Its "stage" in round.json is not the one that follows round ${before.round}.`);
    const waits = rulebook?.ladders?.some((ladder) => ladder.after_vacancy);
    if (textOf(stage.spareRows ?? []) !== textOf(waits ? spareRows : []))
      faults.push(
        `Its ladders were on for other rows than those that round ${before.round} left with a seat to spare.`,
      );
  }
  const isFinal = kind === 'FINAL' || kind === 'SPOT';
  const byPolicy = { NONE: 'none', WITHIN_ROUND: 'all', BETWEEN_ROUNDS: isFinal ? 'all' : lendersAmong(spareRows) };
  const allowed = rulebook?.ladders
    ? ['none']
    : signed
      ? [byPolicy[signed.statement.transfer]]
      : Object.values(byPolicy);
  if (!allowed.some((one) => textOf(one) === textOf(lending)))
    faults.push(`The pools that lent are not those that its policy and round ${before.round} call for.`);
  return faults;
}

function textOf(rows: string | readonly Partial<Seat>[]): string {
  if (typeof rows === 'string') return rows;
  return JSON.stringify(
    rows.map(({ programme, pool, category }) => JSON.stringify([programme, pool, category])).sort(),
  );
}
