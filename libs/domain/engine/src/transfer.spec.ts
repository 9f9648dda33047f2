import type { Lending } from '@avantan/market';
import { allotmentLines } from './testing/allotment-lines';

const row = (category: string, seats: number, reserves = {}) => ({ programme: 'P1', category, seats, reserves });
const applicant = (id: string, rank: number, category: string | null = null, ...horizontal: string[]) => ({
  ...{ id, rank, category, horizontal },
  choices: ['P1'],
});
const holding = (...ids: string[]) => ids.map((id) => ({ applicant: id, programme: 'P1', category: 'OPEN' }));

describe('a vacant OBC seat', () => {
  const seats = [row('OPEN', 1), row('OBC', 1), row('SC', 1)];
  const applicants = [applicant('A', 1), applicant('B', 2), applicant('C', 3)];

  it.each<[Lending]>([['all'], [[{ programme: 'P1', pool: '' }]]])('goes to OPEN when lending is %j', (lending) => {
    expect(allotmentLines({ seats, applicants, lending })).toEqual([
      'A: P1 OPEN, choice 1',
      'B: P1 OPEN dereserved, choice 1',
    ]);
  });

  it.each<[Lending]>([['none'], [[]]])('stays vacant when lending is %j', (lending) => {
    expect(allotmentLines({ seats, applicants, lending })).toEqual(['A: P1 OPEN, choice 1']);
  });

  it('is taken back for an OBC applicant of any rank', () => {
    expect(allotmentLines({ seats, applicants: [...applicants, applicant('D', 900, 'OBC')] })).toEqual([
      'A: P1 OPEN, choice 1',
      'D: P1 OBC, choice 1',
    ]);
  });

  // Running the whole mechanism without transfer first would seat her under OBC.
  it('can go under OPEN to an OBC applicant, since she asks for OPEN first', () => {
    expect(allotmentLines({ seats, applicants: [applicant('A', 1), applicant('B', 2, 'OBC')] })).toEqual([
      'A: P1 OPEN, choice 1',
      'B: P1 OPEN dereserved, choice 1',
    ]);
  });

  it("marks the better rank as dereserved when a reserve takes OPEN's own seat", () => {
    expect(
      allotmentLines({
        seats: [row('OPEN', 1, { PwD: 1 }), row('OBC', 1)],
        applicants: [...applicants, applicant('D', 4, null, 'PwD')],
      }),
    ).toEqual(['A: P1 OPEN dereserved, choice 1', 'D: P1 OPEN, choice 1']);
  });
});

describe('OPEN holders who outnumber the OPEN seats', () => {
  const seats = [row('OPEN', 1), row('OBC', 2), { programme: 'P2', category: 'OPEN', seats: 1 }];
  const holders = holding('A', 'B');
  const late = [applicant('C', 1, 'OBC'), applicant('D', 2, 'OBC')];

  it.each<[Lending]>([['all'], [[]]])('keep a borrowed seat from a late OBC applicant (lending %j)', (lending) => {
    const applicants = [applicant('A', 8), applicant('B', 9), ...late];
    expect(allotmentLines({ seats, applicants, holders, lending })).toEqual([
      'A: P1 OPEN, choice 1',
      'B: P1 OPEN dereserved, choice 1',
      'C: P1 OBC, choice 1',
    ]);
  });

  it('give the seat back to OBC when one of them moves up', () => {
    const applicants = [{ ...applicant('A', 8), choices: ['P2', 'P1'] }, applicant('B', 9), ...late];
    expect(allotmentLines({ seats, applicants, holders, lending: [] })).toEqual([
      'A: P2 OPEN, choice 1',
      'B: P1 OPEN, choice 1',
      'C: P1 OBC, choice 1',
      'D: P1 OBC, choice 1',
    ]);
  });

  it('borrow no more than they need from a pool that does not lend', () => {
    const applicants = [applicant('A', 8), applicant('B', 9), applicant('E', 1)];
    expect(allotmentLines({ seats, applicants, holders, lending: [] })).toEqual([
      'A: P1 OPEN, choice 1',
      'B: P1 OPEN dereserved, choice 1',
    ]);
  });
});

describe('a ladder with two heirs', () => {
  it('marks in each row only the seats that came to that row', () => {
    const seats = [row('OPEN', 1), row('SC', 1), row('ST', 2)];
    const rulebook = { ladders: [{ from: { category: 'ST' }, to: [{ category: 'SC' }, { category: 'OPEN' }] }] };
    const underSc = (id: string, rank: number) => ({
      ...applicant(id, rank, 'SC'),
      choices: [{ programme: 'P1', category: 'SC' }],
    });
    const applicants = [applicant('A', 1), applicant('B', 2), underSc('C', 3), underSc('D', 4)];
    expect(allotmentLines({ seats, applicants, rulebook })).toEqual([
      'A: P1 OPEN, choice 1',
      'B: P1 OPEN dereserved, choice 1',
      'C: P1 SC, choice 1',
      'D: P1 SC dereserved, choice 1',
    ]);
  });
});

describe('a guarantee', () => {
  it('outranks a reserve', () => {
    const applicants = [applicant('A', 2), applicant('B', 1, null, 'PwD')];
    expect(allotmentLines({ seats: [row('OPEN', 1, { PwD: 1 })], applicants, holders: holding('A') })).toEqual([
      'A: P1 OPEN, choice 1',
    ]);
  });

  it('has no say in who is marked dereserved', () => {
    const applicants = [applicant('A', 2), applicant('B', 1)];
    expect(allotmentLines({ seats: [row('OPEN', 1), row('OBC', 1)], applicants, holders: holding('A') })).toEqual([
      'A: P1 OPEN dereserved, choice 1',
      'B: P1 OPEN, choice 1',
    ]);
  });
});
