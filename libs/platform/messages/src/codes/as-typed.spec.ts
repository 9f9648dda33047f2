import { digitsIn, foldedId } from './as-typed';

it.each([
  [' jee 2025\u00a0-07 ', 'JEE2025-07'],
  ['a०१२३४५६७८९', 'A0123456789'],
  ['௧௨ ১২ ۱۲', '121212'],
  ['ａ１\u200b', 'A1'],
  ['छात्र७', 'छात्र7'],
])('reads the id %j as %j', (typed, id) => expect(foldedId(typed)).toBe(id));

it('takes the digits of a code, whatever was pasted with them', () => {
  expect(digitsIn(' ०१२३-4567.')).toBe('01234567');
});
