import { standingOf } from './draft';
import { allows, freedomOf } from './freedom';

const list = (text: string) => [...text].map((programme) => ({ programme, category: null }));

it.each([
  ['ACTIVE', 'OPEN', 'FREE', false, 'free'],
  ['ACTIVE', 'SCHEDULED', 'FRESH', false, 'free'],
  ['ACTIVE', 'OPEN', 'PRUNE', false, 'prune'],
  ['ACTIVE', 'OPEN', 'NONE', false, 'locked'],
  ['ACTIVE', 'OPEN', 'NONE', true, 'extend'],
  ['ACTIVE', 'ALLOCATED', 'FREE', true, 'closed'],
  ['WITHDRAWN', 'OPEN', 'FREE', true, 'left'],
])('for one who is %s, in a round that is %s, under %s, with new programmes %s, is %s', (...given) => {
  const [status, state, edits, hasNewProgrammes, freedom] = given;
  const application = { status, agenda: { edits } };
  expect(freedomOf({ application, round: { state }, isOver: false, hasNewProgrammes } as any)).toBe(freedom);
});

it.each([
  ['free', ['abc', 'aNbc', 'cba', 'ac', 'abcd']],
  ['prune', ['abc', 'aNbc', 'cba', 'ac']],
  ['extend', ['abc', 'aNbc']],
  ['locked', []],
  ['closed', []],
  ['left', []],
] as const)('under %s, lets "abc" become %j, where N is new', (freedom, allowed) => {
  const drafts = ['abc', 'aNbc', 'cba', 'ac', 'abcd'];
  expect(drafts.filter((draft) => allows(freedom, list(draft), list('abc'), (id) => id === 'N'))).toEqual(allowed);
});

it('does not call a stale list saved, even once her edits are undone', () => {
  const saved = { choices: list('ab'), version: 1, round: 3, isStale: true };
  const drafts = [undefined, { base: list('ab'), choices: list('ab') }, { base: list('ab'), choices: list('b') }];
  expect(drafts.map((draft) => standingOf(draft, saved).state)).toEqual(['stale', 'stale', 'unsaved']);
});
