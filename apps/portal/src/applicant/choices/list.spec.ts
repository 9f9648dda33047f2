import fc from 'fast-check';
import { afterSaving, beforeSending, edited, standingOf } from './draft';
import { added, asPairs, asProgrammes, keyOf, moved, openFirst, rowKeys } from './list';

const list = (text: string) =>
  text.split(' ').map((each) => ({ programme: each.split(':')[0]!, category: each.split(':')[1] ?? null }));

describe('a list', () => {
  it('loses no choice in a move, and keeps the others in order', () => {
    const five = list('a b c d e');
    fc.assert(
      fc.property(fc.nat(4), fc.integer({ min: -3, max: 9 }), (from, to) => {
        const after = moved(five, from, to);
        expect(after.indexOf(five[from]!)).toBe(Math.max(0, Math.min(to, 4)));
        expect(after.filter((each) => each !== five[from])).toEqual(five.toSpliced(from, 1));
      }),
    );
  });

  it('adds at the end what it does not have', () => {
    expect(added(list('b a'), list('a c c'))).toEqual(list('b a c'));
  });

  it('spells out categories as the rules expand them, keeping the first place of a repeat', () => {
    expect(asPairs(list('a:SC b a'), 'SC')).toEqual(list('a:SC b:OPEN b:SC a:OPEN'));
    expect(asProgrammes(list('a:SC b:OPEN a:OPEN'))).toEqual(list('a b'));
  });

  it('puts all under OPEN before any under her category', () => {
    expect(openFirst(list('b:OPEN b:SC a'), 'SC')).toEqual(list('b:OPEN a:OPEN b:SC a:SC'));
  });

  it('tells apart the rows of an imported list that repeats a choice', () => {
    const repeating = list('a a');
    expect([new Set(repeating.map(keyOf)).size, new Set(rowKeys(repeating)).size]).toEqual([1, 2]);
  });
});

describe('a draft', () => {
  const [before, mine, theirs] = [list('a'), list('a b'), list('c')];
  const saved = (choices: typeof before, version = 1, round = 1) => ({ choices, version, round });
  const draft = edited(undefined, saved(before), mine);

  it('is unsaved until the server has it, even if the receipt never came', () => {
    expect(standingOf(draft, saved(before))).toEqual({ choices: mine, state: 'unsaved' });
    expect(standingOf(draft, saved(mine))).toEqual({ choices: mine, state: 'saved' });
  });

  it('is in conflict with a list saved elsewhere, however she goes on editing', () => {
    expect(standingOf(draft, saved(theirs))).toEqual({ choices: mine, state: 'conflict' });
    expect(standingOf(edited(draft, saved(theirs), list('b')), saved(theirs))).toEqual({
      choices: list('b'),
      state: 'conflict',
    });
  });

  it('keeps what she did while a save was on its way, even a step back', () => {
    expect(afterSaving(draft, mine)).toBeUndefined();
    expect(standingOf(afterSaving(edited(draft, saved(before), before), mine), saved(mine))).toEqual({
      choices: before,
      state: 'unsaved',
    });
  });

  it('is in doubt after a save with no answer, even if she undoes it, until the version or the round moves on', () => {
    const undone = edited(beforeSending(draft, saved(before), mine), saved(before), before);
    const seen = [saved(before), saved(mine, 2), saved(before, 2), saved(before, 1, 2)];
    expect(seen.map((each) => standingOf(undone, each))).toEqual(
      ['unconfirmed', 'unsaved', 'saved', 'saved'].map((state) => ({ choices: before, state })),
    );
  });
});
