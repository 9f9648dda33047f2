import { keptChoices } from './kept-choices';

const list = (text: string) =>
  text.split(', ').map((choice) => ({ programme: choice.split(' ')[0]!, category: choice.split(' ')[1] ?? null }));

it.each([
  ['those above the seat', 'A, B, C, D', 'A, B'],
  ['none of its programme, under any category', 'C OPEN, A, C sc, B', 'A'],
  ['all of a list that no longer has the seat', 'A, B', 'A, B'],
])('keeps %s', (_, choices, kept) => {
  expect(keptChoices(list(choices), { programme: 'C', category: 'SC' })).toEqual(list(kept));
});
