import { allocate } from '@avantan/engine';
import { createMarket, type MarketDescription, type Seat } from '@avantan/market';
import {
  canSitIn,
  firstRound,
  firstRoundWithLadders,
  laterRound,
  laterRoundWithLadders,
  type PlainMarket,
  rowAt,
  SMALL,
} from '@avantan/oracle';
import fc from 'fast-check';
import { rowsWithRoom } from './rows-with-room';

const row = (category: string, more = {}) => ({ programme: 'P', category, seats: 1, ...more });
const ranked = (rank: number, more = {}) => ({ id: `A${rank}`, rank, choices: ['P'], ...more });

function roomIn(description: Partial<MarketDescription> & Pick<MarketDescription, 'applicants'>): string[] {
  const market = createMarket({ seats: [row('OPEN'), row('OBC')], ...description });
  return rowsWithRoom(market, allocate(market).allotments).map(({ pool, category }) => `${pool} ${category}`.trim());
}

/** Everyone asks for the one programme as a whole, which is what `rowsWithRoom` takes them to do. */
function withPlainLists(market: PlainMarket): PlainMarket {
  return {
    ...market,
    seats: market.seats.map((row) => ({ ...row, onlyFor: '' })),
    applicants: market.applicants.map((applicant) => ({ ...applicant, choices: ['P1'] })),
  };
}

describe('rowsWithRoom', () => {
  it('finds room under OPEN in a vacant OBC seat, where the pool lends', () => {
    expect(roomIn({ applicants: [ranked(1)] })).toEqual(['OPEN', 'OBC']);
    expect(roomIn({ applicants: [ranked(1)], lending: [] })).toEqual(['OBC']);
  });

  it('finds room in a lent seat that can be taken back', () => {
    expect(roomIn({ applicants: [ranked(1), ranked(2)] })).toEqual(['OBC']);
  });

  it('finds none in a lent seat that a holder keeps', () => {
    const holders = ['A1', 'A2'].map((applicant) => ({ applicant, programme: 'P', category: 'OPEN' }));
    expect(roomIn({ applicants: [ranked(1), ranked(2)], holders })).toEqual([]);
  });

  it('finds none in a lent seat whose taker would win it again under her own category', () => {
    expect(roomIn({ applicants: [ranked(1), ranked(2, { category: 'OBC' })] })).toEqual([]);
  });

  it('finds room for a first heir in a seat that went to the second', () => {
    const rulebook = { ladders: [{ from: { category: 'ST' }, to: [{ category: 'SC' }, { category: 'OPEN' }] }] };
    expect(roomIn({ seats: [row('ST')], applicants: [ranked(1)], rulebook })).toEqual(['SC', 'ST']);
  });

  it('does not tell whether the taker of a seat from a PwD row has PwD', () => {
    const seats = [row('OPEN', { pool: 'all' }), row('OPEN', { pool: 'PwD', onlyFor: 'PwD' })];
    const rulebook = { ladders: [{ from: { pool: 'PwD' }, to: [{ pool: 'all' }] }] };
    for (const horizontal of [[], ['PwD']])
      expect(roomIn({ seats, rulebook, applicants: [ranked(1), ranked(2, { horizontal })] })).toEqual(['PwD OPEN']);
  });

  it("finds none under OPEN where only a holder's seat is lent", () => {
    const holders = [{ applicant: 'A1', programme: 'P', category: 'OPEN' }];
    expect(roomIn({ seats: [row('OBC', { seats: 2 })], applicants: [ranked(1)], holders, lending: [] })).toEqual([
      'OBC',
    ]);
  });

  it('finds none where the taker of a lent seat would win in a full pool, whose last would then take the seat', () => {
    const seats = [row('OBC', { pool: 'east' }), row('OPEN', { pool: 'west' })];
    expect(roomIn({ seats, applicants: [ranked(1), ranked(2, { category: 'OBC' })] })).toEqual([]);
  });

  it.each(['first', 'last'] as const)(
    'finds none where the taker of a lent seat would fall back on a guarantee, with inherited seats %s',
    (inherited) => {
      const seats = [row('OBC', { pool: 'east' }), row('OBC', { pool: 'west', seats: 0 })];
      const ladders = [{ from: { category: 'OBC' }, to: [{ category: 'OPEN' }, { pool: 'west', category: 'OPEN' }] }];
      const holders = [{ applicant: 'A1', programme: 'P', pool: 'west', category: 'OPEN', dereserved: true }];
      expect(roomIn({ seats, applicants: [ranked(1)], holders, rulebook: { inherited, ladders } })).toEqual([]);
    },
  );

  it('finds room in the twin of a full row', () => {
    const rulebook = { inherited: 'last' as const };
    expect(roomIn({ applicants: [ranked(1)], rulebook })).toEqual(['OPEN', 'OBC']);
  });

  it('finds room just where the engine would seat one more applicant, ranked last', () => {
    const size = { ...SMALL, mostProgrammes: 1, applicants: [3, 9] as const };
    const rounds = [firstRound, laterRound, firstRoundWithLadders, laterRoundWithLadders];
    const markets = fc.noBias(fc.oneof(...rounds.map((round) => round(size)))).map(withPlainLists);
    const seen = new Set<string>();
    fc.assert(
      fc.property(markets, fc.noBias(fc.subarray(['female', 'home', 'rural'])), (plain, tags) => {
        const market = createMarket(plain);
        const { allotments, seatStatus } = allocate(market);
        const roomy = rowsWithRoom(market, allotments);
        for (const category of market.seats.categories) {
          const her = { id: 'Z', ranks: { '': 9999, arts: 9999 }, tags, horizontal: [] };
          const last = {
            ...her,
            category: category === 'OPEN' ? null : category,
            choices: [{ programme: 'P1', category }],
          };
          const again = allocate(createMarket({ ...plain, applicants: [...plain.applicants, last] }));
          const isSeated = again.allotments.some(({ applicant }) => applicant === 'Z');
          const isHers = (seat: Seat) => seat.category === category && canSitIn(last, rowAt(seat, plain));
          expect([category, roomy.some(isHers)]).toEqual([category, isSeated]);

          const hers = seatStatus.filter(isHers);
          if (hers.some(({ vacant }) => vacant > 0)) continue;
          seen.add(`${hers.some(({ lent }) => lent > 0) ? 'lent' : 'full'}, ${isSeated ? 'room' : 'no room'}`);
        }
      }),
      { numRuns: 300 },
    );
    expect([...seen].sort()).toEqual(['full, no room', 'full, room', 'lent, no room', 'lent, room']);
  });
});
