import { recipeIn, type RecipeText } from '@avantan/converters';
import { InputError } from '@avantan/market';
import { Command } from 'commander';
import { checkFiles, FILE_KINDS, type Files } from '../check/check-files';
import { readingInWords } from '../check/readings-in-words';
import { totalsInWords, verdictOn } from '../check/totals-in-words';
import { type MarketOptions, shownSource, withMarketOptions } from '../market-options';
import { withRecipeOptions } from '../recipe-options';
import { loadRules } from '../rule-options';
import { endProgress, printWarnings } from '../terminal';

type Options = Partial<MarketOptions> & RecipeText & { readonly allotments?: string; readonly json?: boolean };

const HELP = `
Give any of the files. The seats can be an authority's matrix. It exits with 2 if the files would be refused.

Examples:
  avantan check --seats matrix.xlsx
  avantan check --seats seats.csv --applicants roll.xlsx --map "Gender=Female is type:women"`;

export function checkCommand(): Command {
  const command = withMarketOptions(new Command('check'))
    .description('say how each column of some files is taken, and give their totals, without allocating')
    .option('--allotments <file>', 'a list of seats given, as verify would read it')
    .option('--json', 'print all of it as data');
  return withRecipeOptions(command).addHelpText('after', HELP).action(run);
}

async function run(options: Options): Promise<void> {
  const files: Files = {};
  for (const kind of FILE_KINDS) if (options[kind] !== undefined) files[kind] = shownSource(options[kind], options.map);
  if (Object.keys(files).length === 0)
    throw new InputError([`Give one or more of ${FILE_KINDS.map((kind) => `--${kind}`).join(', ')}.`]);
  const recipe = recipeIn({ ...options, tieSeed: options.by && options.tieSeed }, files);

  const report = await checkFiles(files, await loadRules(options), recipe, options.map);
  const { problems, warnings, readings, totals } = report;
  endProgress();
  if (options.json) console.log(JSON.stringify({ ok: problems.length === 0, ...report }, null, 2));
  else {
    for (const part of [...readings.map(readingInWords), ...(totals ? totalsInWords(totals) : [])])
      console.log(`${part}\n`);
    printWarnings(warnings);
    if (totals) console.log(verdictOn(totals, warnings.length));
  }
  if (problems.length > 0) throw new InputError(problems);
}
