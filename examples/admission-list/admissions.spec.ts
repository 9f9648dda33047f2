import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { admissions } from './admissions';
import { Journal } from './journal';

let serial = 0;
const seat = (programme: string) => ({ programme, pool: '', category: 'OPEN' });
const moved = (round: number, applicant: string, programme?: string, publication: number | null = round) => ({
  ...{ id: String(++serial), sequence: String(serial), publication },
  data: { counselling: 'c', round, applicant, seat: programme ? seat(programme) : undefined },
});
const published = (round: number) => ({
  ...{ id: String(++serial), sequence: String(serial), publication: round },
  data: { counselling: 'c', round },
});

it('shows a round only when all its events have come, in whatever order', () => {
  const first = [moved(1, 'a', 'P'), moved(1, 'b', 'Q'), published(1)];
  const second = [moved(2, 'a', 'R'), moved(2, 'b', 'P'), published(2), moved(2, 'a', undefined, null)];
  const afterFirst = new Map([
    ['a', seat('P')],
    ['b', seat('Q')],
  ]);
  expect(admissions(first.slice(1))).toEqual(new Map());
  expect(admissions([...first, ...second.slice(0, 2)])).toEqual(afterFirst);
  expect(admissions([...first, ...second.toSpliced(1, 1)])).toEqual(afterFirst);
  expect(admissions([...first, ...second].reverse())).toEqual(new Map([['b', seat('P')]]));
});

it('keeps each event once through repeats, a restart and half a line', () => {
  const folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
  const file = join(folder, 'journal');
  const [one, two] = [moved(1, 'a', 'P'), moved(2, 'a', 'Q')];
  new Journal(file).add([one, one], 'first');
  appendFileSync(file, '{"events":[{"id"');
  expect([new Journal(file).add([two, one], 'second'), new Journal(file).add([one])]).toEqual([true, false]);
  const { events, cursor } = new Journal(file);
  expect({ events, cursor }).toEqual({ events: [one, two], cursor: 'second' });
  rmSync(folder, { recursive: true });
});
