import { seatGroups } from './seat-groups';

jest.mock('../language/language', () => ({ language: () => 'en' }));

const PLAIN = { seats: 1, reserves: [], requires: '', onlyFor: '', meritList: '', tryOrder: null, position: 1 };
const row = (category: string, terms = {}) => ({ ...PLAIN, category, ...terms });

function read(...pools: Parameters<typeof seatGroups>[0]) {
  const { groups, ...rest } = seatGroups(pools);
  return { groups: groups.map(([heading, rows]) => [heading, ...rows.map(({ category }) => category)]), ...rest };
}

it('groups rows by whom they are for, and leaves out what has no seats', () => {
  const advanced = { meritList: 'advanced' };
  expect(
    read(
      { name: 'all', categories: [row('OPEN', { ...advanced, requires: '!relaxed' }), row('SC', advanced)] },
      { name: 'PwD', categories: [row('ST', { ...advanced, onlyFor: 'PwD', seats: 0 })] },
    ),
  ).toEqual({
    groups: [
      ['Not relaxed', 'OPEN'],
      ['No further condition', 'SC'],
    ],
    categories: ['OPEN', 'SC'],
    notes: ['These seats go by the Advanced merit list.'],
  });
});

it('gives each merit list where they differ, and the order of tries where the matrix sets one', () => {
  expect(
    read({ name: '', categories: [row('OPEN', { tryOrder: 2 }), row('SC', { tryOrder: 1, meritList: 'SC' })] }),
  ).toMatchObject({
    groups: [
      ['Main merit list', 'OPEN'],
      ['SC merit list', 'SC'],
    ],
    notes: ['Tried in this order: SC; OPEN'],
  });
});
