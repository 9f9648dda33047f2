import type { Ladder, Rulebook, SeatRow, Stage } from '@avantan/market';
import fc from 'fast-check';
import { evenly, listOf } from './arbitrary-category';
import { firstRound, type MarketSize } from './arbitrary-market';
import type { PlainMarket } from './plain-market';

/** Few enough offers to score every placement, and few enough for some seats to go unclaimed. */
export const SMALL: MarketSize = { mostProgrammes: 2, mostPools: 2, openSeats: [0, 1, 1, 2], applicants: [6, 11] };

/** A first round with a rulebook, and with rows of one pool that differ. */
export function firstRoundWithLadders(size: MarketSize): fc.Arbitrary<PlainMarket> {
  return firstRound(size).chain((market) =>
    fc
      .record({ seats: variedRows(market.seats), rulebook: rulebook(market), stage: stage(market.seats) })
      .map((changes) => ({ ...market, ...changes })),
  );
}

function variedRows(rows: readonly SeatRow[]): fc.Arbitrary<SeatRow[]> {
  const change = fc.tuple(
    sometimes(6, evenly({ requires: '' }, { requires: 'rural' }, { requires: '!female' })),
    sometimes(6, evenly({ meritList: '' }, { meritList: 'arts' })),
    sometimes(6, fc.record({ onlyFor: evenly('PwD', '!PwD', '!PwD/blind', 'PwD/blind|women', 'athlete;PwD') })),
    evenly(1, 2, 2, 3, 10),
  );
  const ordered = evenly<string[]>([], [], ['P1'], ['P1', 'P2']);
  return fc.tuple(listOf(change, rows.length, rows.length), ordered).map(([changes, ordered]) =>
    rows.map((row, index) => {
      const [requires, meritList, onlyFor, tryOrder] = changes[index]!;
      return { ...row, ...requires, ...meritList, ...onlyFor, ...(ordered.includes(row.programme) && { tryOrder }) };
    }),
  );
}

/** One in ten leaves the ladders to `lending`. */
function rulebook({ counting }: PlainMarket): fc.Arbitrary<Rulebook> {
  const ladders = fc.tuple(evenly(...RINGS), listOf(ladder, 2, 4)).chain(([ring, others]) => {
    const timed = [...ring, ...others].map((untimed) => timing.map((when) => ({ ...untimed, ...when })));
    return fc.tuple(...timed);
  });
  return fc
    .tuple(
      evenly<Rulebook>({}, { inherited: 'first' }, { inherited: 'last' }, { inherited: 'last', counting }),
      fc.noBias(fc.option(ladders, { freq: 10 })),
    )
    .map(([rules, ladders]) => ({ ...rules, ...(ladders && { ladders }) }));
}

/** Left to chance, two rows would seldom inherit from each other. */
const RINGS: Ladder[][] = [
  [],
  [],
  [
    { from: { category: 'SC' }, to: [{ category: 'OBC' }, { category: 'OPEN' }] },
    { from: { category: 'OBC' }, to: [{ category: 'SC' }, { category: 'OPEN' }] },
  ],
  [
    { from: { category: 'OPEN', pool: '' }, to: [{ pool: 'pool 1' }, { category: 'OBC' }] },
    { from: { category: 'OPEN', pool: 'pool 1' }, to: [{ pool: '' }] },
  ],
];

/** No programme has `pool 2`, and no row is under `EWS`. */
const ladder: fc.Arbitrary<Ladder> = fc.record({
  from: evenly<Ladder['from']>(
    ...['OBC', 'OBC', 'SC', 'SC', 'MBC', 'MBC', 'OPEN'].map((category) => ({ category })),
    ...[{ pool: 'pool 1' }, { pool: '' }, { pool: 'pool 1', category: 'OBC' }],
    ...[{ merit_list: 'arts' }, { programme: 'P1' }, { institute: 'IIT' }],
  ),
  to: listOf(
    evenly<Ladder['to'][number]>(
      ...['OPEN', 'OPEN', 'OPEN', 'OBC', 'OBC', 'SC', 'MBC', 'EWS'].map((category) => ({ category })),
      ...[{ pool: '' }, { pool: 'pool 1' }, { pool: 'pool 2' }],
      ...[
        { pool: '', category: 'OPEN' },
        { pool: 'pool 1', category: 'OBC' },
      ],
    ),
    1,
    3,
  ),
});

const timing = evenly<Partial<Ladder>>(
  ...[{}, {}, {}, { from_round: 2 }, { from_round: 3 }, { from_round: 'final' as const }],
  ...[{ after_vacancy: true }, { after_vacancy: true, from_round: 2 }],
);

function stage(rows: readonly SeatRow[]): fc.Arbitrary<Stage> {
  const seats = rows.map(({ programme, pool, category }) => ({ programme, pool, category }));
  const round = evenly<Stage>({}, { round: 1 }, { round: 2 }, { round: 2 }, { round: 3 }, { round: 2, isFinal: true });
  const spareRows = sometimes(2, fc.noBias(fc.subarray(seats)));
  return fc.tuple(round, spareRows).map(([round, spareRows]) => ({ ...round, spareRows: spareRows ?? [] }));
}

function sometimes<T>(onceIn: number, value: fc.Arbitrary<T>): fc.Arbitrary<T | null> {
  return fc.noBias(fc.oneof({ arbitrary: fc.constant(null), weight: onceIn - 1 }, value));
}
