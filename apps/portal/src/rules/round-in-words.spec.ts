import { roundInWords } from './round-in-words';

jest.mock('../language/language', () => ({ language: () => 'en' }));

const EVERYONE = { holders: true, meritList: null, firstRank: null, lastRank: null, requires: null };
const USUAL = {
  ...{ edits: 'NONE', freezeTop: 0, responses: ['FLOAT', 'SLIDE', 'FREEZE'], silence: 'FORFEIT', withdrawal: true },
  ...{ who: EVERYONE, steps: [{ name: 'fee' }] },
};

function lastOf(kinds: string[], rules = {}) {
  const schedule: any[] = kinds.map((kind, at) => ({ number: at + 1, kind, rules: { ...USUAL, ...rules } }));
  return roundInWords(schedule.at(-1), schedule);
}

it('speaks of no lock, response or step before anyone can hold a seat', () => {
  expect(lastOf(['MOCK', 'REGULAR'], { freezeTop: 1 })).toEqual([
    'Everyone who is still in the counselling takes part.',
    'Choices can be changed freely until it closes.',
    'Whoever it seats by her first choice is frozen there, and moves no higher.',
    'An applicant can withdraw while it is open.',
  ]);
});

it('counts silence as Freeze where it would give a response that is not allowed', () => {
  expect(lastOf(['REGULAR', 'FINAL'], { responses: ['SLIDE', 'FREEZE'], silence: 'FLOAT' }).slice(1, 4)).toEqual([
    'A list that an earlier round used is locked. Only new programmes can be added to it.',
    'Whoever holds a seat can respond with Slide or Freeze. Any other response from before counts as Freeze. Giving no response counts as Freeze.',
    'A seat is kept only if these are confirmed before it closes: Fee.',
  ]);
});

it('asks steps, and no response, of holders who sit out', () => {
  const who = { ...EVERYONE, holders: false, meritList: '', firstRank: 1, lastRank: 5000 };
  expect(lastOf(['FINAL', 'SPOT'], { who, edits: 'FRESH', withdrawal: false })).toEqual([
    'It is only for those with no seat. A seat that is held needs no response. It is only for ranks 1 to 5,000 (Main merit list).',
    'It uses only a list that is saved for it. An older list does not count until it is saved again.',
    'A seat is kept only if these are confirmed before it closes: Fee.',
    'Withdrawing or declining a seat is possible only through the authority.',
  ]);
});
