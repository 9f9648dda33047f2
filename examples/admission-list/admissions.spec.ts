import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { admissions } from './admissions';
import { Journal } from './journal';

let serial = 0;
const seat = (programme: string) => ({ programme, pool: '', category: 'OPEN' });
const moved = (round: number, applicant: string, programme?: string, publication: number | null = round) => ({
  ...{ id: String(++serial), type: 'avantan.seat', publication },
  data: { counselling: 'c', round, applicant, seat: programme ? seat(programme) : undefined },
});
const published = (round: number, seatEvents: number) => ({
  ...{ id: String(++serial), type: 'avantan.round.published', publication: round },
  data: { counselling: 'c', round, seatEvents },
});

it('shows a round only when all its events have come, in whatever order', () => {
  const first = [published(1, 2), moved(1, 'a', 'P'), moved(1, 'b', 'Q')];
  const second = [moved(2, 'a', 'R'), published(2, 2), moved(2, 'a', undefined, null), moved(2, 'b', 'P')];
  expect(admissions(first.slice(0, 2))).toEqual({ round: 0, seats: new Map() });
  expect(admissions([...first, ...second.slice(0, 3)])).toEqual({
    round: 1,
    seats: new Map([
      ['a', seat('P')],
      ['b', seat('Q')],
    ]),
  });
  expect(admissions([...first, ...second])).toEqual({ round: 2, seats: new Map([['b', seat('P')]]) });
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
