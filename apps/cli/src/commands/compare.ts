import { allocate } from '@avantan/engine';
import { choiceCode, counted, InputError, type Market, NO_CATEGORY, programmeIn } from '@avantan/market';
import { compare, type Comparison } from '@avantan/verifier';
import { Command, Option } from 'commander';
import { loadMarket, type MarketOptions, withMarketOptions } from '../market-options';
import { endProgress, formatTable, showProgress } from '../terminal';

interface Options extends MarketOptions {
  readonly vsSeats?: string;
  readonly vsTransfer?: MarketOptions['transfer'];
  readonly vsCounting?: MarketOptions['counting'];
  readonly vsProgrammeOnly?: boolean;
  readonly json?: boolean;
}

const HELP = `
"Before" is the market as given, and "after" the same with the --vs options. Each applicant's own list says which is better.

Example:
  avantan compare --seats seats.csv --applicants applicants.csv --choices choices.csv --vs-transfer none`;

export function compareCommand(): Command {
  return withMarketOptions(new Command('compare'))
    .description('run a market under two policies or seat matrices, and say who gains and who loses')
    .option('--vs-seats <file>', 'another seat matrix')
    .addOption(new Option('--vs-transfer <rule>', 'another transfer').choices(['forward', 'none']))
    .addOption(new Option('--vs-counting <rule>', 'another counting').choices(['one-to-all', 'one-to-one']))
    .option('--vs-programme-only', 'forms that cannot name a category')
    .option('--json', 'print the groups, and every applicant who moves, as data')
    .addHelpText('after', HELP)
    .action(run);
}

async function run(options: Options): Promise<void> {
  const { vsSeats, vsTransfer, vsCounting, vsProgrammeOnly } = options;
  const other = {
    ...options,
    seats: vsSeats ?? options.seats,
    transfer: vsTransfer ?? options.transfer,
    counting: vsCounting ?? options.counting,
  };
  const differs =
    other.seats !== options.seats || other.transfer !== options.transfer || other.counting !== options.counting;
  if (!differs && !vsProgrammeOnly)
    throw new InputError(['The two runs would be the same. Give a --vs option that differs from the market.']);

  const market = await loadMarket(options);
  // Another matrix, transfer or counting can make the same files invalid, so they are read and checked again.
  const second = differs ? await loadMarket(other, { warn: false }) : market;
  showProgress('Allocating');
  const comparison = compare(
    market,
    allocate(market).allotments,
    allocate(vsProgrammeOnly ? programmeOnly(second) : second).allotments,
  );
  endProgress();
  console.log(options.json ? JSON.stringify(comparison, null, 2) : inWords(comparison));
}

/** Each programme keeps the place of its first choice, and means `OPEN` and then her own category (§2.2). */
function programmeOnly(market: Market): Market {
  return {
    ...market,
    choices: {
      ...market.choices,
      codes: market.choices.codes.map((code) => choiceCode(programmeIn(code), NO_CATEGORY)),
    },
  };
}

function inWords({ groups, moves }: Comparison): string {
  const rows = groups.map(({ by, name, applicants, seatedBefore, seatedAfter, gain, lose }) => [
    by === 'ALL' ? name : `${by.toLowerCase()} ${name}`,
    ...[applicants, seatedBefore, seatedAfter, gain, lose],
  ]);
  return `The result differs for ${counted(moves.length, 'applicant')}.\n\n${formatTable([['group', 'applicants', 'seated before', 'seated after', 'gain', 'lose'], ...rows])}`;
}
