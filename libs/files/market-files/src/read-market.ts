import {
  applyRollEntry,
  checkHolders,
  checkRoll,
  codesOf,
  InputError,
  type Market,
  quote,
  rankColumn,
  rollWarnings,
  SkippedChoices,
} from '@avantan/market';
import { Findings, type Source } from '@avantan/tables';
import { readChoices } from './choices/choices-file';
import { startScan } from './choices/scan/start-scan';
import { readHolders } from './results/allotments-file';
import { readApplicants } from './roll/applicants-file';
import { readSeats } from './seats/seats-file';

export interface MarketFiles {
  readonly seats: Source;
  readonly applicants: Source;
  readonly choices: Source;
  readonly held?: Source;
  readonly heldHasResponses?: boolean;
}

export type MarketRules = Pick<Market, 'lending' | 'counting' | 'tieSeed'>;

/** Throws an `InputError` with the problems of all the files together. */
export async function readMarket(
  files: MarketFiles,
  rules: MarketRules,
): Promise<{ market: Market; warnings: string[] }> {
  const findings = new Findings();
  const { problems, warnings } = findings;

  const scan = startScan(files.choices);
  const seats = await readSeats(files.seats, findings);
  const roll = await readApplicants(files.applicants, findings, seats);
  if (!seats || !roll) throw new InputError(problems.list());

  for (const list of seats.meritLists.filter((list) => !roll.meritLists.includes(list))) {
    problems.add(
      `${files.applicants.name}:1: there is no column ${quote(rankColumn(list))}, which ranks pools of ${files.seats.name}. ` +
        'Add it, blank for those who are not on that merit list.',
    );
  }
  const applicants = roll.entries.map((entry) => applyRollEntry(entry));
  checkRoll(applicants, { ...rules, seats }, roll.report);

  const ids = applicants.map(({ id }) => id);
  const { table: choices } = await readChoices(files.choices, ids, seats, findings, scan);
  const held = files.held && (await readHolders(files.held, { seats, applicants }, findings, files.heldHasResponses));
  const market = { ...rules, seats, applicants, choices, holders: held?.entries ?? [] };
  if (held) checkHolders(market, held.report);
  problems.throwIfAny();

  const skipped = new SkippedChoices(seats);
  applicants.forEach((applicant, index) => skipped.examine(applicant, codesOf(choices, index)));
  return { market, warnings: [...warnings, ...rollWarnings(applicants, seats), ...skipped.warnings()] };
}
