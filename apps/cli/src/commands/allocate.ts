import { allocate } from '@avantan/engine';
import { allotmentRows, csvText, seatStatusRows, writeFiles } from '@avantan/files';
import { counted } from '@avantan/market';
import { Command } from 'commander';
import { interruptibly } from '../interruption';
import { loadMarket, type MarketOptions, withMarketOptions } from '../market-options';
import { seatSummary } from '../summary';
import { endProgress, showProgress } from '../terminal';

export function allocateCommand(): Command {
  return withMarketOptions(new Command('allocate'))
    .description('allocate one round, from files to files')
    .requiredOption('--out <dir>', 'where to write allotments.csv and seat-status.csv')
    .addHelpText(
      'after',
      '\nExample:\n  avantan allocate --seats seats.csv --applicants applicants.csv --choices choices.csv --out result',
    )
    .action(run);
}

async function run(options: MarketOptions & { readonly out: string }): Promise<void> {
  const market = await loadMarket(options);
  showProgress('Allocating');
  const { allotments, seatStatus } = allocate(market);
  const files = {
    'allotments.csv': csvText(allotmentRows(allotments)),
    'seat-status.csv': csvText(seatStatusRows(seatStatus)),
  };
  await interruptibly((signal) => writeFiles(options.out, files, signal));
  endProgress();

  console.log(
    `Seated ${allotments.length.toLocaleString('en-US')} of ${counted(market.applicants.length, 'applicant')}.\n`,
  );
  console.log(seatSummary(seatStatus));
  console.log(`\nWrote allotments.csv and seat-status.csv to ${options.out}.`);
}
