import { kind, LENDING, LENDING_ONE_TO_ONE, NESTED_RESERVES, RING, row, type Trial } from './parts';

const ONE_PROGRAMME = { lists: [['A']], responses: ['FLOAT'], marked: 'the right seating' } as const;

export const SMALL = {
  'rival programmes': {
    matrices: [[row('A', 'OPEN', 1, { PwD: 1 }), row('A', 'OBC', 1), row('B', 'OPEN', 1)]],
    rules: [LENDING],
    applicants: 3,
    kinds: [kind(null), kind('OBC', 'PwD')],
    lists: [
      ['A', 'B'],
      ['B', 'A'],
    ],
    responses: ['FLOAT'],
    marked: 'the right seating',
    features: ['a reserve', 'a ladder', 'a guarantee'],
    size: { markets: 544, allotments: 44_064 },
  },
  'choices and responses': {
    matrices: [[row('A', 'OPEN', 1, { PwD: 1 }), row('A', 'OBC', 1), row('B', 'OPEN', 1), row('C', 'OPEN', 1)]],
    rules: [LENDING],
    applicants: 2,
    kinds: [kind(null), kind('OBC', 'PwD')],
    lists: [['A'], ['C', 'B', 'A'], [{ programme: 'A', category: 'OBC' }, 'C']],
    responses: ['FLOAT', 'SLIDE', 'FREEZE'],
    marked: 'the right seating',
    features: ['a ladder', 'a guarantee', 'SLIDE', 'FREEZE', 'a named category'],
    size: { markets: 792, allotments: 23_758 },
  },
  'nested reserves': {
    ...ONE_PROGRAMME,
    matrices: NESTED_RESERVES.map((reserves) => [row('A', 'OPEN', 2, reserves)]),
    rules: [LENDING, LENDING_ONE_TO_ONE],
    applicants: 3,
    kinds: [kind(null), kind(null, 'PwD'), kind(null, 'PwD/blind')],
    features: ['a reserve', 'an inner reserve', 'the counting', 'a guarantee'],
    size: { markets: 648, allotments: 7_128 },
  },
  'overlapping reserves': {
    ...ONE_PROGRAMME,
    matrices: [[row('A', 'OPEN', 2, { PwD: 1, women: 1 })]],
    rules: [LENDING_ONE_TO_ONE],
    applicants: 3,
    kinds: [kind(null), kind(null, 'PwD'), kind(null, 'women'), kind(null, 'PwD', 'women')],
    features: ['a reserve', 'the counting', 'a guarantee'],
    size: { markets: 256, allotments: 2_816 },
  },
  'a ring of ladders': {
    ...ONE_PROGRAMME,
    matrices: [[row('A', 'OPEN', 0), row('A', 'SC', 1), row('A', 'ST', 1)]],
    rules: RING,
    applicants: 2,
    kinds: [kind(null), kind('SC'), kind('ST')],
    marked: 'every seating',
    features: ['a ladder', 'a link that is off', 'a twin', 'a guarantee'],
    size: { markets: 180, allotments: 30_420 },
  },
} satisfies Record<string, Trial>;
