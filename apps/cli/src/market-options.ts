import { readAnySeats } from '@avantan/converters';
import { InputError, type Market } from '@avantan/market';
import { type MarketRules, readMarket } from '@avantan/market-files';
import { fileSource, type Mapping, type Source } from '@avantan/tables';
import { type Command, Option } from 'commander';
import { type MapOptions, withMapOption } from './map-option';
import { loadRules, type RuleOptions, withRuleOptions } from './rule-options';
import { printWarnings, showProgress } from './terminal';

export interface MarketOptions extends RuleOptions, MapOptions {
  readonly seats: string;
  readonly applicants: string;
  readonly ranks?: string;
  readonly choices: string;
  readonly held?: string;
}

export function withMarketOptions(command: Command): Command {
  command
    .option('--seats <file>', "seats.csv, or an authority's matrix")
    .option('--applicants <file>', 'applicants.csv')
    .option('--ranks <file>', 'ranks.csv: ranks that the roll has no columns for')
    .option('--choices <file>', 'choices.csv');
  return withRuleOptions(withMapOption(command)).option(
    '--held <file>',
    'an earlier allotments.csv: these seats are guaranteed, and all float',
  );
}

export function withMarketOrBundleOptions(
  command: Command,
  bundle = new Option('--bundle <dir>', 'an exported round, in place of all the above'),
): Command {
  const market = withMarketOptions(command).options.map((option) => option.attributeName());
  return command.addOption(bundle.conflicts(market));
}

/** `rules` stand in for those that the options give. */
export async function loadMarket(
  options: Partial<MarketOptions>,
  rules?: MarketRules,
  warn = printWarnings,
): Promise<Market> {
  const missing = (['seats', 'applicants', 'choices'] as const).filter((name) => options[name] === undefined);
  if (missing.length > 0)
    throw new InputError(missing.map((name) => `Give --${name} <file>. Add --help to see the usage.`));
  const { market, warnings } = await readMarket(
    {
      seats: (findings) => readAnySeats(shownSource(options.seats!, options.map), {}, findings),
      applicants: shownSource(options.applicants!, options.map),
      ranks: options.ranks === undefined ? undefined : shownSource(options.ranks, options.map),
      choices: shownSource(options.choices!, options.map),
      held: options.held === undefined ? undefined : shownSource(options.held, options.map),
    },
    rules ?? (await loadRules(options)),
  );
  warn(warnings);
  return market;
}

export function shownSource(path: string, map?: Mapping): Source {
  return fileSource(path, { map, onProgress: (read, size) => showProgress(`Reading ${path}`, read, size) });
}
