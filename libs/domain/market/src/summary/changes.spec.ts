import { createMarket, type MarketDescription } from '../market';
import { rollChanges } from './roll-changes';
import { seatChanges } from './seat-changes';

const matrix = (...seats: MarketDescription['seats']) => createMarket({ seats, applicants: [] }).seats;
const open = (programme: string, seats: number, more = {}) => ({ programme, category: 'OPEN', seats, ...more });
const inLines = ({ first }: { first: readonly object[] }) => first.map((change) => Object.values(change));

describe('what changes in a seat matrix', () => {
  it('comes largest first, cell by cell', () => {
    const { before, after, added, removed, changed } = seatChanges(
      matrix(open('CS', 10, { reserves: { PwD: 1 } }), open('CS', 2, { category: 'SC' }), open('EE', 6), open('ME', 7)),
      matrix(
        open('CS', 10, { reserves: { pwd: 4 }, title: 'Computing', requires: 'female' }),
        open('EE', 60),
        open('EE', 1, { category: 'ST' }),
        open('AI', 5, { institute: 'North' }),
      ),
    );
    expect([before, after, inLines(added), inLines(removed)]).toEqual([
      25,
      76,
      [['AI', 'North', null, 5]],
      [['ME', 'ME', null, 7]],
    ]);
    expect(inLines(changed)).toEqual([
      ['EE', '', 'OPEN', 'seats', 6, 60],
      ['CS', '', 'OPEN', 'requires', null, 'female'],
      ['CS', '', 'OPEN', 'reserve:pwd', 1, 4],
      ['CS', '', 'SC', 'seats', 2, null],
      ['EE', '', 'ST', 'seats', null, 1],
      ['CS', '', '', 'title', null, 'Computing'],
    ]);
  });

  it('shows one tenfold slip among thousands of small changes', () => {
    const rows = (seatsAt: (at: number) => number) =>
      matrix(...Array.from({ length: 3000 }, (_, at) => open(`P${at}`, seatsAt(at))));
    const { count, first } = seatChanges(
      rows(() => 6),
      rows((at) => (at === 1500 ? 60 : 7)),
    ).changed;
    expect([count, first.length, first[0]!.programme, first[1]!.programme]).toEqual([3000, 100, 'P1500', 'P0']);
  });
});

describe('what changes in a roll', () => {
  it('has claims ahead of ranks, and the lists that lose most first', () => {
    const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id, at) => ({
      ...{ id, ranks: { '': at + 1 }, category: null, horizontal: [], tags: [] },
      choices: id === 'c' ? [] : ['CS', 'EE'],
    }));
    const { before, after, leftOut, changed, lists } = rollChanges(
      [a!, b!, c!],
      [
        { ...a!, ranks: { '': 10 }, choices: ['EE', 'CS'] },
        { ...b!, ranks: { '': 200 }, choices: [] },
        { ...c!, ranks: {}, category: 'SC', horizontal: ['PwD'], choices: ['CS'] },
        d!,
      ],
      new Set(['b', 'c', 'd']),
    );
    expect([before, after, leftOut.first]).toEqual([3, 4, ['a']]);
    expect(inLines(changed)).toEqual([
      ['c', 'rank', 3, null],
      ['c', 'category', null, 'SC'],
      ['c', 'horizontal', null, 'PwD'],
      ['b', 'rank', 2, 200],
      ['a', 'rank', 1, 10],
    ]);
    expect(inLines(lists)).toEqual([
      ['b', 2, 0],
      ['a', 2, 2],
    ]);
  });
});
