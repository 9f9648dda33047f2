import { allocate } from '@avantan/engine';
import { codesOf, exclusionsIn, InputError, quote, type Seat, type SeatMatrix } from '@avantan/market';
import { Explainer, type Explanation } from '@avantan/verifier';
import { Command } from 'commander';
import { loadBundle } from '../bundle';
import { loadMarket, type MarketOptions, withMarketOrBundleOptions } from '../market-options';
import { endProgress, showProgress } from '../terminal';

export function explainCommand(): Command {
  return withMarketOrBundleOptions(new Command('explain'))
    .description('say why an applicant missed each contract that she prefers to her seat')
    .argument('<applicant>', 'her id')
    .option('--json', 'print the explanation as data')
    .addHelpText(
      'after',
      '\nExample:\n  avantan explain jai --seats seats.csv --applicants applicants.csv --choices choices.csv',
    )
    .action(run);
}

async function run(id: string, options: Partial<MarketOptions> & { bundle?: string; json?: boolean }): Promise<void> {
  const market = options.bundle === undefined ? await loadMarket(options) : (await loadBundle(options.bundle)).market;
  const index = market.applicants.findIndex((applicant) => applicant.id === id);
  if (index < 0) throw new InputError([`Applicant ${quote(id)} is not in this market. Check the id.`]);

  showProgress('Allocating');
  const explanation = new Explainer(market, allocate(market).allotments).explain(id, codesOf(market.choices, index))!;
  endProgress();
  const satOut = exclusionsIn(market)[index];
  if (options.json) return console.log(JSON.stringify({ ...explanation, satOut }, null, 2));

  const unlisted = options.bundle !== undefined && codesOf(market.choices, index).length === 0;
  console.log(inWords(explanation, market.seats, whyNoMisses(explanation, { satOut: satOut !== undefined, unlisted })));
}

/** A bundle has only the lists that its round used, so it cannot tell whether she had sent one. */
function whyNoMisses({ seat }: Explanation, { satOut, unlisted }: { satOut: boolean; unlisted: boolean }): string {
  if (satOut) return "By this round's rules you sat it out.";
  if (unlisted) return 'This round used no list of yours.';
  return seat ? 'You ranked nothing above it.' : 'You listed no choices.';
}

function inWords({ seat, source, misses }: Explanation, seats: SeatMatrix, whyNone: string): string {
  const name = ({ programme }: Seat): string =>
    [programme, seats.programme(programme)!.title].filter(Boolean).join(', ');
  const under = ({ category, pool }: Seat): string => (pool === '' ? category : `${category}, pool ${pool}`);

  const lines = [seat ? `Your seat is at ${name(seat)}, under ${under(seat)}.` : 'You have no seat.'];
  if (source) lines.push(source.message);
  if (misses.length === 0) lines.push(whyNone);
  misses.forEach((miss, at) => {
    if (miss.choice !== misses[at - 1]?.choice) lines.push(`\nChoice ${miss.choice}: ${name(miss)}`);
    lines.push(`  ${under(miss)}: ${miss.message}`);
  });
  return lines.join('\n');
}
