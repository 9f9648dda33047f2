import { fileSource, readMarket, type Source } from '@avantan/files';
import type { Counting, Market } from '@avantan/market';
import { type Command, Option } from 'commander';
import { printWarnings, showProgress } from './terminal';

export interface MarketOptions {
  readonly seats: string;
  readonly applicants: string;
  readonly choices: string;
  readonly transfer: 'forward' | 'none';
  readonly counting: Counting;
  readonly tieSeed?: string;
  readonly held?: string;
}

export function withMarketOptions(command: Command): Command {
  return command
    .requiredOption('--seats <file>', 'seats.csv')
    .requiredOption('--applicants <file>', 'applicants.csv')
    .requiredOption('--choices <file>', 'choices.csv')
    .addOption(
      new Option('--transfer <rule>', 'whether vacant OBC seats are lent to OPEN')
        .choices(['forward', 'none'])
        .default('forward'),
    )
    .addOption(
      new Option('--counting <rule>', 'how an applicant counts toward reserves')
        .choices(['one-to-all', 'one-to-one'])
        .default('one-to-all'),
    )
    .option('--tie-seed <text>', 'orders tied ranks by a lottery that anyone can repeat')
    .option('--held <file>', 'an earlier allotments.csv: these seats are guaranteed, and all float');
}

export async function loadMarket(options: MarketOptions): Promise<Market> {
  const { market, warnings } = await readMarket(
    {
      seats: shownSource(options.seats),
      applicants: shownSource(options.applicants),
      choices: shownSource(options.choices),
      held: options.held === undefined ? undefined : shownSource(options.held),
    },
    {
      lending: options.transfer === 'forward' ? 'all' : 'none',
      counting: options.counting,
      tieSeed: options.tieSeed ?? null,
    },
  );
  printWarnings(warnings);
  return market;
}

function shownSource(path: string): Source {
  return fileSource(path, { onProgress: (read, size) => showProgress(`Reading ${path}`, read, size) });
}
