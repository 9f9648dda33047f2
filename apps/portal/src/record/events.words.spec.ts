import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventName } from './events.words';

jest.mock('../language/language', () => ({ language: () => 'hi' }));

it.each(['application', 'counselling'])('has words for each event of the %s', (stream) => {
  const source = readFileSync(join(__dirname, `../../../../libs/domain/counselling/src/${stream}/events.ts`), 'utf8');
  const types = [...source.matchAll(/readonly type: ([^;}]+)/g)].flatMap(([, union]) => union!.match(/\w+/g)!);
  expect(types.length).toBeGreaterThan(10);
  expect(types.filter((type) => eventName(type) === type)).toEqual([]);
});
