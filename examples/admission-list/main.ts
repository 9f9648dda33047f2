import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { stringify } from 'csv-stringify/sync';
import { admissions } from './admissions';
import type { Keeper } from './events';
import { followFeed, programmesOf } from './from-feed';
import { followKafka } from './from-kafka';
import { Journal } from './journal';

const options = new Command('admission-list')
  .description("Keeps an institute's admission list up to date, from Kafka or from the feed.")
  .requiredOption('--url <url>', "the server's base URL")
  .requiredOption('--counselling <id>')
  .requiredOption('--out <dir>', 'for admissions.csv and the journal')
  .option('--institute <name>', 'as the seat matrix spells it; left out, all')
  .option('--kafka <brokers>', 'read Kafka; without it, read the feed with the token in AVANTAN_TOKEN')
  .parse()
  .opts<{ url: string; counselling: string; out: string; institute?: string; kafka?: string }>();

const server = { ...options, token: process.env.AVANTAN_TOKEN };
const file = join(options.out, 'admissions.csv');
mkdirSync(options.out, { recursive: true, mode: 0o700 });
const journal = new Journal(join(options.out, 'journal.jsonl'));

async function writeList(): Promise<void> {
  const seats = admissions(journal.events);
  const programmes = options.institute === undefined ? undefined : await programmesOf(server, options.institute);
  if (programmes?.size === 0) throw new Error(`The counselling has no institute named "${options.institute}".`);
  const rows = [...seats]
    .filter(([, seat]) => programmes?.has(seat.programme) ?? true)
    .map(([applicant, { programme, pool, category }]) => [applicant, programme, pool, category])
    .sort();
  writeFileSync(
    `${file}.new`,
    stringify([['applicant', 'programme', 'pool', 'category'], ...rows], { escape_formulas: true }),
  );
  renameSync(`${file}.new`, file);
  console.log(`${rows.length} admitted.`);
}

function fail(error: Error): never {
  console.error(error.message);
  process.exit(1);
}

let writing = writeList().catch(fail);
const rewrite = (): void => void (writing = writing.then(writeList).catch(fail));
const keeper: Keeper = {
  get cursor() {
    return journal.cursor;
  },
  add(events, cursor) {
    if (journal.add(events, cursor)) rewrite();
  },
  forget() {
    console.error('The history has changed. Starting again.');
    journal.clear();
    rewrite();
  },
};

await (
  options.kafka ? followKafka(options.kafka.split(','), options.counselling, keeper) : followFeed(server, keeper)
).catch(fail);
