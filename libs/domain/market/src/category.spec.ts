import { categoryKey, isSameCategory } from './category';

describe('a category', () => {
  it.each([
    ['GEN', 'OPEN'],
    ['General', 'OPEN'],
    ['UR', 'OPEN'],
    ['oc', 'OPEN'],
    ['obc-ncl', 'OBC'],
    ['GEN-EWS', 'EWS'],
    [' sc ', 'SC'],
    ['Mbc', 'MBC'],
  ])('written %j is %s', (name, key) => {
    expect(categoryKey(name)).toBe(key);
  });

  it('that is not disclosed is the same as OPEN, and as no other', () => {
    expect([null, 'OPEN', 'UR', 'EWS', 'GEN-EWS'].filter((name) => isSameCategory(null, name))).toEqual([
      null,
      'OPEN',
      'UR',
    ]);
  });
});
