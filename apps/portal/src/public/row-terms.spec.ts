import { rowTerms } from './row-terms';

jest.mock('../language/language', () => ({ language: () => 'en' }));

const PLAIN = { seats: 1, reserves: [], requires: '', onlyFor: '', meritList: '', tryOrder: null };
const row = (category: string, terms = {}) => ({ ...PLAIN, category, ...terms });

it("names a category only where its pool's rows differ", () => {
  expect(
    rowTerms([
      { name: 'all', categories: [row('OPEN', { requires: 'delhi|goa;!relaxed' }), row('SC')] },
      { name: 'PwD', categories: ['OPEN', 'SC'].map((name) => row(name, { onlyFor: 'PwD', meritList: 'main' })) },
    ]),
  ).toEqual([
    'OPEN (all): requires (delhi or goa), not relaxed',
    'PwD: only for persons with disability; by the merit list “main”',
  ]);
});

it('gives the order of tries where the matrix sets one', () => {
  expect(rowTerms([{ name: '', categories: [row('OPEN', { tryOrder: 2 }), row('SC', { tryOrder: 1 })] }])).toEqual([
    'Tried in this order: SC, OPEN',
  ]);
});
