import { DATE_ORDERS, rankRoll, type RankRules } from '@avantan/converters';
import { counted } from '@avantan/market';
import { Command, Option } from 'commander';
import { type MapOptions, withMapOption } from '../map-option';
import { shownSource } from '../market-options';
import { formatOption, type OutputOptions, writeTable } from '../output';
import { repeated } from '../options';
import { printWarnings } from '../terminal';

const HELP = `
The first --by is the score, and each later one breaks the ties that are left. Add :asc for the lowest or earliest first, and
:desc for the highest. Marks need neither. Where digits could be dates or numbers, add :date or :number before that.
Whoever has no score gets no rank. The output is the roll in the order of merit, ready for allocate or import.

Examples:
  avantan rank marks.csv --by total --by maths --by "date of birth:asc" --out applicants.csv
  avantan rank marks.xlsx --by "maths+0.5*physics+0.5*chemistry" --tie-seed 2026 --out applicants.xlsx`;

export function rankCommand(): Command {
  const command = new Command('rank')
    .description('make a merit list from marks and tie-breakers')
    .argument('<file>', 'a roll with marks')
    .requiredOption(
      '--by <column>',
      'a column or a sum of columns, with :asc for lowest first; repeat it, or use commas',
      repeated,
    )
    .requiredOption('--out <file>', 'the roll to write, as .csv or .xlsx')
    .option('--list <name>', 'write the column rank:<name>, in place of rank')
    .option('--tie-seed <text>', 'orders those who are still tied by a lottery that anyone can repeat')
    .addOption(
      new Option('--dates <order>', 'how to read 01/02/2008, where the column does not show it').choices(DATE_ORDERS),
    );
  return withMapOption(command).addOption(formatOption()).addHelpText('after', HELP).action(run);
}

async function run(file: string, options: RankRules & MapOptions & OutputOptions): Promise<void> {
  const { rows, applicants, ranked, warnings } = await rankRoll(shownSource(file, options.map), options);
  printWarnings(warnings);
  const written = await writeTable(options, rows, file);
  console.log(`Ranked ${ranked.toLocaleString('en-US')} of ${counted(applicants, 'applicant')}.\n${written}`);
}
