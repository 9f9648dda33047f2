import { readAnySeats } from '@avantan/converters';
import { type Choice, counted, InputError, MOST_CHOICES } from '@avantan/market';
import { applicantRows, choiceRows, rankRows, RANKS_LIMIT } from '@avantan/market-files';
import { MEAN_CHOICES, simulate } from '@avantan/simulation';
import { fileSource, Findings } from '@avantan/tables';
import { Command } from 'commander';
import { type MapOptions, withMapOption } from '../map-option';
import { wholeNumber } from '../options';
import { formatOption, type OutputOptions, writeTables } from '../output';
import { endProgress, printWarnings, showProgress } from '../terminal';

const MOST_APPLICANTS = 5_000_000;
const LISTS_IN_A_STEP = 1000;

interface SimulateOptions extends OutputOptions, MapOptions {
  readonly seats: string;
  readonly applicants: number;
  readonly seed: string;
  readonly choicesEach: number;
}

export function simulateCommand(): Command {
  return withMapOption(new Command('simulate'))
    .description('make up applicants and their choices for a seat matrix')
    .requiredOption('--seats <file>', "seats.csv, or an authority's matrix")
    .requiredOption('--applicants <n>', 'how many to make up', wholeNumber(1, MOST_APPLICANTS))
    .requiredOption('--seed <text>', 'the same seed gives the same files')
    .requiredOption(
      '--out <dir>',
      'where to write applicants.csv, choices.csv and, if the roll cannot hold them, ranks.csv',
    )
    .option('--choices-each <n>', 'the mean length of a list', wholeNumber(1, MOST_CHOICES), MEAN_CHOICES)
    .addOption(formatOption())
    .addHelpText('after', '\nExample:\n  avantan simulate --seats seats.csv --applicants 20000 --seed 1 --out market')
    .action(run);
}

async function run(options: SimulateOptions): Promise<void> {
  const findings = new Findings();
  const seats = await readAnySeats(fileSource(options.seats, { map: options.map }), {}, findings);
  if (!seats || !findings.problems.isEmpty) throw new InputError(findings.problems.list());
  printWarnings(findings.warnings);

  showProgress('Drawing applicants');
  const { applicants, rankColumns, choicesOf } = simulate(seats, {
    applicants: options.applicants,
    seed: options.seed,
    meanChoices: options.choicesEach,
    mostRanks: RANKS_LIMIT.rows,
  });

  let choiceCount = 0;
  function* lists(): Generator<{ id: string; choices: Choice[] }> {
    for (const [index, { id }] of applicants.entries()) {
      if (index % LISTS_IN_A_STEP === 0) showProgress('Writing choices', index, applicants.length);
      const choices = choicesOf(index);
      choiceCount += choices.length;
      yield { id, choices };
    }
  }
  const written = await writeTables(options, {
    applicants: applicantRows(applicants, rankColumns),
    ...(rankColumns.length === 0 && { ranks: rankRows(applicants, seats) }),
    choices: choiceRows(lists()),
  });
  endProgress();

  const mean = (choiceCount / applicants.length).toFixed(1);
  console.log(
    `Made up ${counted(applicants.length, 'applicant')} with ${counted(choiceCount, 'choice')}, ${mean} each.`,
  );
  console.log(written);
}
