import {
  applyRollEntry,
  checkHolders,
  checkRoll,
  InputError,
  ladderWarnings,
  type Market,
  rollWarnings,
  type Seat,
  type SeatMatrix,
  SkippedChoices,
  spareRowsBeside,
} from '@avantan/market';
import { Findings, type Source } from '@avantan/tables';
import { readChoices } from './choices/choices-file';
import { startScan } from './choices/scan/start-scan';
import { readHolders } from './results/allotments-file';
import { readApplicants } from './roll/applicants-file';
import { addRanks } from './roll/ranks-file';
import { readSeats } from './seats/seats-file';

export interface MarketFiles {
  /** A seat file, or a reader of some other layout. */
  readonly seats: Source | ((findings: Findings) => Promise<SeatMatrix | undefined>);
  readonly applicants: Source;
  readonly ranks?: Source;
  readonly choices: Source;
  readonly held?: Source;
  readonly heldHasResponses?: boolean;
  /** To report on the roll's names and contacts too, as an upload would. */
  readonly withPeople?: boolean;
}

/** Where the stage does not say which rows had a seat to spare, the holders do. */
export type MarketRules = Pick<Market, 'lending' | 'counting' | 'tieSeed' | 'rulebook' | 'stage'>;

/** Throws an `InputError` with the problems of all the files together. */
export async function readMarket(
  files: MarketFiles,
  { stage, ...given }: MarketRules,
  findings = new Findings(),
): Promise<{ market: Market; warnings: string[] }> {
  const rules = { ...given, counting: given.rulebook?.counting ?? given.counting };
  const { problems, warnings } = findings;

  const scan = startScan(files.choices);
  const seats = await (typeof files.seats === 'function' ? files.seats(findings) : readSeats(files.seats, findings));
  const file = await readApplicants(files.applicants, findings, seats, {
    warnsOfNoRanks: false,
    withPeople: files.withPeople,
  });
  const roll = file && files.ranks ? await addRanks(files.ranks, { file }, findings, seats) : file;
  if (!seats || !file || !roll) throw new InputError(problems.list());

  const ranked = new Set(roll.meritLists);
  const otherWay =
    ranked.size === 0 && seats.meritLists.length > 1 ? ' Or give the ranks in a file, with --ranks.' : '';
  for (const list of seats.meritLists.filter((list) => !ranked.has(list)))
    problems.add(file.lacksRank(list) + otherWay);
  const applicants = Object.freeze(roll.entries.map((entry) => applyRollEntry(entry)));
  checkRoll(applicants, { ...rules, seats }, roll.report);

  const ids = applicants.map(({ id }) => id);
  const { table: choices } = await readChoices(files.choices, ids, seats, findings, scan);
  const held =
    files.held && (await readHolders(files.held, { ...rules, seats, applicants }, findings, files.heldHasResponses));
  const spareRows = (): Seat[] => (held ? spareRowsBeside(held.entries, seats) : []);
  const staged = rules.rulebook && { stage: { ...stage, spareRows: stage?.spareRows ?? spareRows() } };
  const market = { ...rules, ...staged, seats, applicants, choices, holders: held?.entries ?? [] };
  if (held) checkHolders(market, held.report);
  problems.throwIfAny();

  const skipped = SkippedChoices.in(market);
  warnings.push(...ladderWarnings(market), ...rollWarnings(applicants, market), ...skipped.warnings());
  return { market, warnings };
}
