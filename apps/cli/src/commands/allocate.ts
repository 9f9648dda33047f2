import { allocate } from '@avantan/engine';
import { counted } from '@avantan/market';
import { allotmentRows, seatStatusRows } from '@avantan/market-files';
import { Command } from 'commander';
import { loadMarket, type MarketOptions, withMarketOptions } from '../market-options';
import { formatOption, type OutputOptions, writeTables } from '../output';
import { seatSummary } from '../summary';
import { endProgress, showProgress } from '../terminal';

export function allocateCommand(): Command {
  return withMarketOptions(new Command('allocate'))
    .description('allocate one round, from files to files')
    .requiredOption('--out <dir>', 'where to write allotments.csv and seat-status.csv')
    .addOption(formatOption())
    .addHelpText(
      'after',
      '\nExample:\n  avantan allocate --seats seats.csv --applicants applicants.csv --choices choices.csv --out result',
    )
    .action(run);
}

async function run(options: MarketOptions & OutputOptions): Promise<void> {
  const market = await loadMarket(options);
  showProgress('Allocating');
  const { allotments, seatStatus } = allocate(market);
  const written = await writeTables(options, {
    allotments: allotmentRows(allotments, market.rulebook !== undefined),
    'seat-status': seatStatusRows(seatStatus),
  });
  endProgress();

  console.log(
    `Seated ${allotments.length.toLocaleString('en-US')} of ${counted(market.applicants.length, 'applicant')}.\n`,
  );
  console.log(seatSummary(seatStatus));
  console.log(`\n${written}`);
}
