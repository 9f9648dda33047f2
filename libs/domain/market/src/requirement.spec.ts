import { isWellFormed, meets, parseRequirement } from './requirement';

describe('a requirement', () => {
  it('is read with "|" binding tighter than ";", and without stray spaces', () => {
    expect(parseRequirement(' state:DELHI | state:GOA ; ! female ;')).toEqual([
      [
        { tag: 'state:DELHI', wanted: true },
        { tag: 'state:GOA', wanted: true },
      ],
      [{ tag: 'female', wanted: false }],
    ]);
  });

  it.each([
    ['', [], true],
    ['Female', ['female'], true],
    ['female', [], false],
    ['!home', [], true],
    ['!home', ['home'], false],
    ['delhi|goa;female', ['goa', 'female'], true],
    ['delhi|goa;female', ['delhi'], false],
    ['delhi|goa;female', ['female'], false],
    ['!home|rural', ['home', 'rural'], true],
  ])('%j, of someone tagged %j, holds: %s', (text, tags, holds) => {
    expect(meets(parseRequirement(text), new Set(tags))).toBe(holds);
  });

  it.each(['!', 'home|', '|home', '!!home'])('%j is malformed', (text) => {
    expect(isWellFormed(parseRequirement(text))).toBe(false);
  });
});
