import fc from 'fast-check';
import { Gates } from './gates';
import { typesGivenBy } from './horizontal-type';
import { meets, tagKey } from './requirement';

const TAGS = Array.from({ length: 40 }, (_, at) => `Tag${at}`);
const TYPES = ['PwD', 'PwD/blind', 'Tag1'];

const requirementOf = (names: string[]) => {
  const condition = fc.tuple(fc.constantFrom('', '!'), fc.constantFrom(...names)).map((parts) => parts.join(''));
  const clause = fc.array(condition, { minLength: 1, maxLength: 3 }).map((conditions) => conditions.join('|'));
  return fc.array(clause, { maxLength: 2 }).map((clauses) => clauses.join(';'));
};

describe('credentials', () => {
  it('pass the gates whose requirements they meet, both while rare and once common', () => {
    const cells = fc.array(fc.tuple(requirementOf(TAGS), requirementOf(TYPES)), { minLength: 10, maxLength: 20 });
    fc.assert(
      fc.property(cells, fc.shuffledSubarray(TAGS), fc.subarray(TYPES), (cells, tags, horizontal) => {
        const gates = new Gates(1);
        for (const [requires, onlyFor] of cells) gates.add(requires, onlyFor);
        const expected = gates.all.map(
          ({ requires, onlyFor }) =>
            meets(requires, new Set(tags.map(tagKey))) && meets(onlyFor, typesGivenBy(horizontal)),
        );
        for (const isCommon of [false, false, true]) {
          const hers = gates.credentialsOf({ tags: tags.map((tag) => tag.toUpperCase()), horizontal });
          expect(gates.all.map(({ index }) => hers.passes(index))).toEqual(expected);
          expect([...hers.mayPass]).toEqual(expected.map((passes) => Number(passes || !isCommon)));
        }
      }),
    );
  });

  it('share one table among all who have a mix of their own', () => {
    const gates = new Gates(2000);
    for (const tag of TAGS) gates.add(tag);
    const mixes = TAGS.flatMap((one) => TAGS.map((other) => [one, other]));
    expect(new Set(mixes.map((tags) => gates.credentialsOf({ tags, horizontal: [] }).mayPass)).size).toBe(1);
  });
});
