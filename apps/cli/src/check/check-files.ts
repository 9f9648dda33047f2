import { ranksFromMarks, readAnySeats, type Recipe, whatWasRead } from '@avantan/converters';
import {
  applyRollEntry,
  checkRoll,
  codesOf,
  InputError,
  ladderWarnings,
  type MarketParts,
  OPEN,
  SeatMatrix,
  type Totals,
  totalsOf,
} from '@avantan/market';
import { addRanks, type MarketRules, readAllotments, readApplicants, readMarket } from '@avantan/market-files';
import { type FileReading, Findings, type Mapping, type Source } from '@avantan/tables';
import { readColumnsOnly } from './read-columns-only';

export const FILE_KINDS = ['seats', 'applicants', 'ranks', 'choices', 'held', 'allotments'] as const;

export type Files = Partial<Record<(typeof FILE_KINDS)[number], Source>>;

export interface CheckReport {
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
  readonly readings: readonly FileReading[];
  /** Null if there are problems, since rows with a problem are left out. */
  readonly totals: Totals | null;
}

const NO_CHOICES: Source = {
  name: '',
  isVerbatim: true,
  bytes: () => [Buffer.from('applicant,preference,programme\n')],
};
const BLANK_ROW = { programme: '', institute: '', title: '', pool: '', requires: '', meritList: '', seats: 0 };

/** Reads whichever files are given, each as far as the others allow. */
export async function checkFiles(
  files: Files,
  rules: MarketRules,
  recipe: Recipe,
  map?: Mapping,
): Promise<CheckReport> {
  const findings = new Findings();
  const seats = files.seats && (await readAnySeats(files.seats, recipe, findings));
  const ranks = recipe.ranking ? await ranksFromMarks(files.applicants!, recipe.ranking, findings) : files.ranks;

  let parts: MarketParts = { seats };
  if (files.applicants && (ranks || !recipe.ranking)) {
    const roll = { ...files, applicants: files.applicants, ranks };
    parts = await (seats ? readWhole(roll, seats, rules, findings) : readRollAlone(roll, rules, findings));
  } else if (seats) findings.warnings.push(...ladderWarnings({ ...rules, seats }));
  await readColumnsOnly(files, seats, findings);

  const { warnings, readings } = whatWasRead(findings, recipe, map);
  return {
    problems: findings.problems.list(),
    warnings,
    readings: readings.filter(({ file }) => file !== NO_CHOICES.name),
    totals: findings.problems.isEmpty ? totalsOf(parts) : null,
  };
}

type WithRoll = Files & { readonly applicants: Source };

/** By the very readers of `allocate` and `verify`, so that what passes here passes there. */
async function readWhole(
  files: WithRoll,
  seats: SeatMatrix,
  rules: MarketRules,
  findings: Findings,
): Promise<MarketParts> {
  try {
    const given = { ...files, seats: () => Promise.resolve(seats), choices: files.choices ?? NO_CHOICES };
    const { market } = await readMarket({ ...given, withPeople: true }, rules, findings);
    if (files.allotments) await readAllotments(files.allotments, market, findings);
    return { ...market, codesOf: files.choices && ((index) => codesOf(market.choices, index)) };
  } catch (error) {
    if (error instanceof InputError && !findings.problems.isEmpty) return {};
    throw error;
  }
}

async function readRollAlone(files: WithRoll, rules: MarketRules, findings: Findings): Promise<MarketParts> {
  const file = await readApplicants(files.applicants, findings, undefined, {
    warnsOfNoRanks: !files.ranks,
    withPeople: true,
  });
  const roll = file && files.ranks ? await addRanks(files.ranks, { file }, findings) : file;
  if (!roll) return {};
  const applicants = roll.entries.map((entry) => applyRollEntry(entry));
  // Only the seats can say that a category is unknown.
  const categories = [...new Set(applicants.map(({ category }) => category ?? OPEN))];
  const seats = new SeatMatrix(categories.map((category) => ({ ...BLANK_ROW, category, reserves: {} })));
  checkRoll(applicants, { ...rules, seats }, roll.report);
  return { applicants };
}
