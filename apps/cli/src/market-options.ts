import { type Counting, InputError, type Market } from '@avantan/market';
import { readMarket } from '@avantan/market-files';
import { fileSource, type Source } from '@avantan/tables';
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
    .option('--seats <file>', 'seats.csv')
    .option('--applicants <file>', 'applicants.csv')
    .option('--choices <file>', 'choices.csv')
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

export function withMarketOrBundleOptions(command: Command): Command {
  const market = withMarketOptions(command).options.map((option) => option.attributeName());
  return command.addOption(
    new Option('--bundle <dir>', 'an exported round, in place of all the above').conflicts(market),
  );
}

export async function loadMarket(options: Partial<MarketOptions>, { warn = true } = {}): Promise<Market> {
  const missing = (['seats', 'applicants', 'choices'] as const).filter((name) => options[name] === undefined);
  if (missing.length > 0)
    throw new InputError(missing.map((name) => `Give --${name} <file>. Add --help to see the usage.`));
  const { market, warnings } = await readMarket(
    {
      seats: shownSource(options.seats!),
      applicants: shownSource(options.applicants!),
      choices: shownSource(options.choices!),
      held: options.held === undefined ? undefined : shownSource(options.held),
    },
    {
      lending: options.transfer === 'forward' ? 'all' : 'none',
      counting: options.counting!,
      tieSeed: options.tieSeed ?? null,
    },
  );
  if (warn) printWarnings(warnings);
  return market;
}

export function shownSource(path: string): Source {
  return fileSource(path, { onProgress: (read, size) => showProgress(`Reading ${path}`, read, size) });
}
