import { row, Scenario } from './testing/scenario';

const SEATS = [
  row('P', 'OPEN', 1, { requires: 'state:GOA' }),
  row('P', 'OBC', 1, { requires: 'state:GOA' }),
  row('Q', 'BC', 1),
];
const goan = { tags: ['state:GOA'] };
const PEOPLE = {
  a: { rank: 1, ...goan, choices: ['P'] },
  b: { rank: 2, ...goan, choices: ['P', 'Q'] },
  c: { rank: 3, category: 'bc', horizontal: ['PwD'] },
};

describe('a new roll', () => {
  it('adds and corrects, removes nobody, and leaves alone what it has no column for', () => {
    const s = new Scenario(SEATS, PEOPLE);
    s.import(undefined, { c: { ranks: { '': null, other: 7 } }, d: { rank: 3 } });
    expect(s.roll.all().map(({ id }) => id)).toEqual(['a', 'b', 'c', 'd']);
    expect(s.of('c')).toMatchObject({ category: 'BC', horizontal: ['PwD'] });
    expect(s.of('c').ranks).toEqual({ other: 7 });
  });

  it('records nothing for what is unchanged', () => {
    const s = new Scenario(SEATS, PEOPLE).open().finishRound();
    expect(s.import(SEATS, PEOPLE)).toBe('accepted');
    expect(s.last).toMatchObject({ events: [], changes: [] });
  });

  it('replaces only a disclosure that is unlocked and that nobody has changed', () => {
    const s = new Scenario(SEATS, { ...PEOPLE, d: { rank: 4, category: 'SC' }, e: { rank: 5 } }).open();
    s.act('discloseCategory', 'c', { category: 'ST' });
    s.act('rejectClaim', 'd', { category: 'SC' });
    s.finishRound().import(undefined, Object.fromEntries([...'acde'].map((id) => [id, { category: 'SC' }])));
    expect([...'acde'].map((id) => s.of(id).category)).toEqual([null, 'ST', null, 'SC']);
    expect(s.last.warnings).toContainEqual(expect.stringContaining('not applied to 3 of its applicants'));
  });

  it('can swap two ranks, but not tie them', () => {
    const s = new Scenario(SEATS, PEOPLE);
    expect(s.import(undefined, { a: { rank: 2 }, b: { rank: 1 } })).toBe('accepted');
    expect(s.import(undefined, { a: { rank: 3 } })).toBe('BAD_USER_INPUT');
    expect(s.last.message).toBe('file:2: rank 3 is a tie between "c" and "a". Correct the ranks, or give a tie seed.');
    s.operate('changePolicy', { tieSeed: 'drawn in public' });
    expect(s.import(undefined, { a: { rank: 3 } })).toBe('accepted');
  });

  it("cannot drop a holder's type, even where nothing locks", () => {
    const s = new Scenario(SEATS, { a: { ...PEOPLE.a, horizontal: ['PwD'] } }, { editsBetweenRounds: true })
      .open()
      .finishRound();
    expect(s.import(undefined, { a: { horizontal: [] } })).toBe('INVALID_STATE');
  });

  it('refuses an id that is too long to store', () => {
    expect(new Scenario(SEATS).import(undefined, { ['x'.repeat(201)]: { rank: 1 } })).toBe('BAD_USER_INPUT');
  });

  it('cannot make a holder ineligible until her seat is cancelled', () => {
    const s = new Scenario(SEATS, PEOPLE).open().finishRound();
    expect(s.import(undefined, { a: { tags: ['state:ASSAM'] } })).toBe('INVALID_STATE');
    s.act('cancelSeat', 'a');
    expect(s.import(undefined, { a: { tags: ['state:ASSAM'] } })).toBe('accepted');
  });
});

describe('a new seat matrix', () => {
  it('must keep each programme that somebody chose, and each category that somebody disclosed', () => {
    const s = new Scenario(SEATS, PEOPLE);
    expect(s.import(SEATS.slice(0, 2))).toBe('BAD_USER_INPUT');
    expect(s.last.message.split('\n')).toEqual([
      expect.stringMatching(/^applicant "c": category "BC" is neither/),
      'seats: programme "Q" is missing, but applicant "b" chose it. Give it 0 seats instead.',
    ]);
    expect(s.import([...SEATS.slice(0, 2), row('Q', 'BC', 0)])).toBe('accepted');
  });

  it.each([
    ['WITHIN_ROUND', 'accepted'],
    ['BETWEEN_ROUNDS', 'accepted'],
    ['NONE', 'INVALID_STATE'],
  ] as const)('under transfer %s, moving a held OPEN seat to OBC is %s', (transfer, outcome) => {
    const s = new Scenario(SEATS, PEOPLE, { transfer }).open().finishRound();
    expect(s.import([{ ...SEATS[0]!, seats: 0 }, { ...SEATS[1]!, seats: 2 }, SEATS[2]!])).toBe(outcome);
  });
});

it('applies locks to imported choices', () => {
  const s = new Scenario(SEATS, PEOPLE).open().finishRound();
  expect(s.import(undefined, { c: { choices: ['Q'] }, b: { choices: ['Q', 'P'] } })).toBe('LOCKED');
  expect(s.last.message).toMatch(/^file:3: applicant "b": The choices are locked/);
  expect(s.import(undefined, { c: { choices: ['Q'] } })).toBe('accepted');
});

it('imports nothing after the final round', () => {
  expect(new Scenario(SEATS, PEOPLE).open('FINAL').finishRound().import(SEATS)).toBe('INVALID_STATE');
});
