import { kind, LENDING, LENDING_LAST, NESTED_RESERVES, row, type Trial } from './parts';
import { SMALL } from './small';

const CHOICES = ['A', { programme: 'A', category: 'OPEN' }, { programme: 'A', category: 'OBC' }, 'B', 'C'];

export const LARGE = {
  'rival programmes, with twins and responses': {
    ...SMALL['rival programmes'],
    rules: [LENDING, LENDING_LAST],
    kinds: [kind(null), kind('OBC'), kind(null, 'PwD')],
    responses: ['FLOAT', 'SLIDE', 'FREEZE'],
    features: ['a reserve', 'a ladder', 'a twin', 'a guarantee', 'FREEZE'],
    size: { markets: 11_448, allotments: 927_288 },
  },
  'rival programmes, with four applicants': {
    ...SMALL['rival programmes'],
    applicants: 4,
    size: { markets: 2_816, allotments: 768_768 },
  },
  'every list of two choices': {
    ...SMALL['choices and responses'],
    lists: CHOICES.flatMap((first) => CHOICES.filter((other) => other !== first).map((second) => [first, second])),
    size: { markets: 35_200, allotments: 1_071_792 },
  },
  'nested reserves, in a row that inherits': {
    ...SMALL['nested reserves'],
    matrices: NESTED_RESERVES.map((reserves) => [row('A', 'OPEN', 2, reserves), row('A', 'OBC', 1)]),
    applicants: 4,
    kinds: [...SMALL['nested reserves'].kinds, kind('OBC')],
    features: [...SMALL['nested reserves'].features, 'a ladder'],
    size: { markets: 9_216, allotments: 986_112 },
  },
  'overlapping reserves, with five applicants': {
    ...SMALL['overlapping reserves'],
    matrices: [[row('A', 'OPEN', 3, { PwD: 1, women: 2 })]],
    applicants: 5,
    size: { markets: 6_144, allotments: 239_616 },
  },
  'a ring of ladders, with three applicants': {
    ...SMALL['a ring of ladders'],
    matrices: [[row('A', 'OPEN', 1), row('A', 'SC', 1), row('A', 'ST', 1)]],
    applicants: 3,
    size: { markets: 918, allotments: 2_016_846 },
  },
} satisfies Record<string, Trial>;
