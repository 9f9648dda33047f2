import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, type GraphQLEnumType } from 'graphql';
import { reasonInWords } from './reasons.words';

let mockLanguage = 'en';
jest.mock('../language/language', () => ({ language: () => mockLanguage }));

const schema = buildSchema(readFileSync(join(__dirname, '../../../gateway/schema.graphql'), 'utf8'));
const REASONS = (schema.getType('Reason') as GraphQLEnumType).getValues();
const SAMPLES: Record<string, unknown> = { at: '2026-06-01T10:00:00.000Z', responses: ['FLOAT'], count: 2, most: 1 };

/** Has just the values that the API promises with the reason. */
function valuesOf(description: string): any {
  const promised = /^Values: (.*)\.$/.exec(description)?.[1]!.split(', ') ?? [];
  return new Proxy(
    {},
    {
      get(_, name: string) {
        if (!promised.includes(name)) throw new Error(`The API gives no ${name} with this reason.`);
        return SAMPLES[name] ?? name;
      },
    },
  );
}

it.each([
  ['en', /^[^\p{Script=Devanagari}]+\.$/u],
  ['hi', /\p{Script=Devanagari}.*।$/u],
])('words every reason of the API in %s, from the values that come with it', (language, sentence) => {
  mockLanguage = language;
  expect(REASONS.length).toBeGreaterThan(0);
  for (const { name, description } of REASONS) expect(reasonInWords(name, valuesOf(description!))).toMatch(sentence);
});

it('leaves a reason that it does not know to the server', () => {
  expect(reasonInWords('NEWER', valuesOf(''))).toBeUndefined();
});
