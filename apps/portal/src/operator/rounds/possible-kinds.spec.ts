import { possibleKinds } from './possible-kinds';

it.each([
  ['', 1, 'MOCK REGULAR FINAL'],
  ['MOCK', 2, 'MOCK REGULAR FINAL'],
  ['MOCK REGULAR', 3, 'REGULAR FINAL'],
  ['REGULAR FINAL', 3, 'SPOT'],
  ['FINAL SPOT', 3, 'SPOT'],
  ['REGULAR FINAL', 1, 'MOCK REGULAR'],
  ['REGULAR FINAL', 2, 'REGULAR FINAL'],
  ['REGULAR FINAL SPOT', 2, 'FINAL'],
  ['MOCK MOCK', 1, 'MOCK'],
])('in the schedule "%s", lets round %i be %s', (kinds, number, expected) => {
  expect(possibleKinds(kinds.split(' ').filter(Boolean), number).join(' ')).toBe(expected);
});
