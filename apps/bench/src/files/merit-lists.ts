import { OPEN, type SeatRow } from '@avantan/market';
import type { Bench, Workload } from '../bench';
import type { Figure } from '../figure';
import { runInTurns, timeAndMemory } from '../run-node';
import { writeSeatFile } from './seat-files';

const PROGRAMMES = 20_000;
const SEATS_EACH = 3;
const CHOICES_EACH = 10;

/** A market in which each programme ranks for itself, against the same programmes and choices under one merit list. */
export async function* meritLists(bench: Bench): AsyncIterable<Figure> {
  const { dir, applicants, turns } = bench.options;
  const workload = async (lists: number): Promise<Workload> =>
    bench.workloadOn(await writeSeatFile(dir, `lists-${lists}`, rowsWith(lists)), applicants, CHOICES_EACH);
  const { one, many } = await runInTurns(
    {
      one: bench.allocateCommand(await workload(1), 'one-list'),
      many: bench.allocateCommand(await workload(PROGRAMMES), 'many-lists'),
    },
    turns,
  );
  yield* timeAndMemory(`${PROGRAMMES.toLocaleString('en-US')} merit lists / one`, one, many);
}

function rowsWith(lists: number): SeatRow[] {
  return Array.from({ length: PROGRAMMES }, (_, at) => ({
    ...{ programme: `P${at}`, institute: `I${Math.floor(at / 10)}`, title: '', pool: '', requires: '' },
    ...{ meritList: `list${at % lists}`, category: OPEN, seats: SEATS_EACH, reserves: {} },
  }));
}
