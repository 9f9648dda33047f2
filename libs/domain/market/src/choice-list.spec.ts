import fc from 'fast-check';
import { ChoiceDictionary, encodeList, toChoiceTable } from './choice-list';
import { createMarket } from './market';

const seatsOf = (...programmes: string[]) =>
  createMarket({ seats: programmes.map((programme) => ({ programme, category: 'OPEN', seats: 1 })), applicants: [] })
    .seats;

const programme = fc.constantFrom('P1', 'P2', 'P3', 'SC');
const choice = fc.oneof(programme, fc.record({ programme, category: fc.constantFrom('OPEN', 'SC', 'P1') }));

describe('a packed list', () => {
  it('reads, serializes and encodes as its array does, under any matrix and while the dictionary grows', () => {
    const matrices = [seatsOf('P1', 'P2', 'P3', 'SC'), seatsOf('P3', 'P1')];
    fc.assert(
      fc.property(fc.array(fc.array(choice, { maxLength: 60, size: 'max' })), (lists) => {
        const dictionary = new ChoiceDictionary();
        for (const list of lists) {
          const packed = dictionary.pack(list);
          expect([packed.length, [...packed], JSON.stringify(packed)]).toEqual([
            list.length,
            list,
            JSON.stringify(list),
          ]);
          for (const seats of matrices) expect(encodeList(packed, seats)).toEqual(encodeList(list, seats));
        }
      }),
    );
  });

  it('names what the matrix lacks', () => {
    const unknown: unknown[] = [];
    const packed = new ChoiceDictionary().pack([...Array(30).fill('P1'), 'P9']);
    toChoiceTable([['P1'], packed], seatsOf('P1'), (...found) => unknown.push(found));
    expect(unknown).toEqual([[1, 'P9']]);
  });
});
