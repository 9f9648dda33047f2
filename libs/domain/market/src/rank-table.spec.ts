import fc from 'fast-check';
import { type Applicant, rankOn } from './applicant';
import { createMarket } from './market';
import { PackedRanks } from './packed-ranks';
import { toRankTable } from './rank-table';
import { applyRollEntry, type RollEntry } from './roll-entry';

const NAMES = ['law', '', 'unused'];
const { seats } = createMarket({
  seats: ['law', ''].map((meritList) => ({ programme: `P${meritList}`, meritList, category: 'OPEN', seats: 1 })),
  applicants: [],
});
const roll = (...ranks: Record<string, number>[]) =>
  ranks.map((hers, at) => applyRollEntry({ id: `A${at}`, ranks: hers }));

describe('the rank table', () => {
  it.each([
    [[{ law: 7 }, { law: 2 ** 30 - 1, '': 7 }], [true, true], true],
    [[{ law: 7 }, { law: 7 }], [false, true], false],
    [[{ law: 0 }, { '': 1.5 }], [false, false], false],
    [[{ law: 2 ** 30 }, { '': NaN }], [false, false], false],
    [[{ unused: 1 }, { unused: 1 }], [true, true], false],
  ])('of %j has the strict lists %j', (ranks, isStrict, areAllStrict) => {
    expect(toRankTable(roll(...ranks), seats)).toMatchObject({ isStrict, areAllStrict });
  });

  it('finds any tie', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 500 }), { maxLength: 40, size: 'max' }), (ranks) => {
        const { areAllStrict } = toRankTable(roll(...ranks.map((law) => ({ law }))), seats);
        expect(areAllStrict).toBe(new Set(ranks).size === ranks.length);
      }),
    );
  });

  it('follows a roll that can change', () => {
    const applicants = roll({ law: 1 });
    toRankTable(applicants, seats);
    applicants.push(...roll({ law: 2 }));
    expect([...toRankTable(applicants, seats).ranks]).toEqual([1, 2]);
  });
});

it('packed ranks read as plain ones do', () => {
  const hers = fc.uniqueArray(fc.tuple(fc.nat(2), fc.nat(4)), { selector: ([list]) => list });
  fc.assert(
    fc.property(fc.array(hers), (everyone) => {
      const column = (at: number) => Int32Array.from(everyone.flat(), (row) => row[at]);
      const rows = { names: NAMES, lists: column(0), ranks: column(1) };
      let end = 0;
      const packed = everyone.map(({ length }): RollEntry =>
        new PackedRanks(rows, end, (end += length)).attachTo({ id: 'A' }),
      );
      const plain = everyone.map((rows) => ({
        id: 'A',
        ranks: Object.fromEntries(rows.map(([list, rank]) => [NAMES[list], rank || null])),
      }));
      const readings = (entries: RollEntry[]) => {
        const applicants: Applicant[] = entries.map((entry) => applyRollEntry(entry));
        const ranks = applicants.map((applicant) => NAMES.map((name) => rankOn(applicant, name)));
        return [toRankTable(applicants, seats), ranks, JSON.parse(JSON.stringify([entries, applicants]))];
      };
      expect(readings(packed)).toEqual(readings(plain));
    }),
  );
});
