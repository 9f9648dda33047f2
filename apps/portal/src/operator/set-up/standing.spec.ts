import { standingsOf } from './standing';

jest.mock('../../language/language', () => ({ language: () => 'en' }));

const EMPTY = {
  institutes: [],
  profile: { listed: false },
  reporting: {},
  policy: { rules: null },
  participation: { enrolled: 0, listed: 0 },
  applicants: { nodes: [] },
};
const standings = (counselling: object, kinds: string[] = [], staff: object[] = []) =>
  standingsOf({ staff, counselling: { ...EMPTY, ...counselling } } as any, kinds.map((kind) => ({ kind })) as any);

it('asks of a new counselling only for what it cannot run without', () => {
  const missing = Object.entries(standings({})).filter(([, { state }]) => state === 'missing');
  expect(missing.map(([step]) => step)).toEqual(['authority', 'seats', 'applicants', 'schedule', 'open']);
});

it('does not call a roll with no ranks done, nor a schedule of mocks', () => {
  const unranked = { participation: { enrolled: 1, listed: 0 }, applicants: { nodes: [{ ranks: [] }] } };
  expect(standings(unranked, ['MOCK'])).toMatchObject({
    applicants: { state: 'missing', says: expect.stringContaining('has a rank') },
    schedule: { state: 'missing', says: expect.stringContaining('only mock rounds') },
  });
});

it('names a department that checks documents and has no officer who can sign in', () => {
  const counselling = { institutes: ['Arts', 'Law'], policy: { rules: { steps: [{ by: 'INSTITUTE' }] } } };
  const officers = [
    { role: 'INSTITUTE', institute: 'Arts', linksUntil: '2027-01-01' },
    { role: 'INSTITUTE', institute: 'Law', linksUntil: null },
  ];
  expect(standings(counselling, [], officers).people.says).toMatch(/^No officer for Law\./);
});
