import { rulesIn, withOffers } from './map-rules';

describe('the map in a message', () => {
  it('is one offer for options that go together, and one for each alternative', () => {
    expect(withOffers('Say which: --map "A is rank" or --map "B=F is type:women" --map "B=M is nothing".')).toEqual([
      'Say which: ',
      { rules: ['A is rank'], isComplete: true },
      ' or ',
      { rules: ['B=F is type:women', 'B=M is nothing'], isComplete: true },
      '.',
    ]);
  });

  it('is not complete where it has a blank to fill in', () => {
    expect(withOffers('--map "seats: COLUMN is seats"')[1]).toEqual({
      rules: ['seats: COLUMN is seats'],
      isComplete: false,
    });
  });
});

describe('a typed map', () => {
  it("loses a shell's quoting, and keeps a rule's own", () => {
    const pasted = String.raw`--map 'Quota=5% of Women'\''s is type:women' --map "Id is applicant".`;
    expect(rulesIn(`${pasted}\n\n Father's "name" is ignored`)).toEqual([
      "Quota=5% of Women's is type:women",
      'Id is applicant',
      'Father\'s "name" is ignored',
    ]);
  });

  it('keeps alternatives on their line, for the server to refuse', () => {
    const both = '--map "A is rank" or --map "B is rank"';
    expect(rulesIn(both)).toEqual([both]);
  });
});
