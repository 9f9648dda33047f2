import { type Applicant, quote, rankColumn, type RollEntry, type SeatMatrix } from '@avantan/market';
import type { Findings, Rows, Source } from '@avantan/tables';
import type { ApplicantsFile } from './applicants-file';
import { hasRank, RANKS_HEADER, readRanks } from './read-ranks';

/** The roll that a file of ranks adds to: the one that comes with it, and those who are enrolled already. */
export interface RollSoFar {
  readonly file?: ApplicantsFile;
  readonly enrolled?: readonly string[];
}

/** Reads ranks.csv, and gives the roll with those ranks added. Undefined if the file is too broken for that. */
export async function addRanks(
  source: Source,
  { file, enrolled = [] }: RollSoFar,
  findings: Findings,
  seats?: SeatMatrix,
): Promise<ApplicantsFile | undefined> {
  const known = file?.entries ?? [];
  const [ids, numbers, listed] = [[] as string[], new Map<string, number>(), [] as RollEntry[]];
  const numberOf = (id: string): number => numbers.get(id) ?? numbers.set(id, ids.push(id) - 1).size - 1;
  const numbered = known.map(({ id }) => numberOf(id));
  known.forEach((entry, index) => (listed[numbered[index]!] = entry));
  enrolled.forEach(numberOf);

  const read = await readRanks(source, { numbers, listed, meritLists: file?.meritLists ?? [] }, findings, seats);
  if (!read) return undefined;
  const { collector, lettered } = read;
  for (const { list, place, text } of lettered.firsts) {
    if (enrolled.length > 0 || file?.meritLists.includes(list))
      findings.problems.add(
        `${place}: rank ${quote(text)} moves everyone behind it, and the roll may have ranks on that list too. Give the whole list in a column of the roll.`,
      );
  }
  const ranked = collector.applicantsAmong(ids.length);
  for (const applicant of ranked) {
    const { ranks = {} } = listed[applicant] ?? {};
    for (const list in ranks) collector.add(applicant, collector.numberOf(list), ranks[list] ?? 0);
  }
  const rankedOf = collector.sort(ids.length, ({ applicant, list, line, earlierLine }) =>
    findings.problems.add(
      () =>
        `${source.name}:${line}: ${hasRank(ids[applicant]!, list)} on line ${earlierLine} too. Correct the id or the merit list that is wrong.`,
    ),
  );

  const owners = numbered.concat(ranked.filter((number) => !listed[number]));
  const entries = owners.map((owner, index): RollEntry => {
    const entry = known[index] ?? { id: ids[owner]!, ranks: {} };
    const { id, category, horizontal, tags, covers } = entry;
    return rankedOf(owner)?.ranks.attachTo({ id, category, horizontal, tags, covers }) ?? entry;
  });
  const placeOf = (index: number, list?: string): string => {
    const hers = rankedOf(owners[index]!);
    const line = list === undefined ? undefined : hers?.lineOf(list);
    return line === undefined && index < known.length
      ? file!.placeOf(index)
      : `${source.name}:${line ?? hers!.lineOf()}`;
  };
  return {
    entries,
    // A list with no row is one that nobody is on, which is no fault where each programme has its own.
    meritLists: seats?.meritLists ?? [],
    placeOf,
    lacksRank: (list) => `${source.name}: nobody has a ${quote(rankColumn(list))}.`,
    report: (index, message, list) => findings.problems.add(`${placeOf(index, list)}: ${message}`),
  };
}

/** Only the ranks on lists that some row goes by. */
export function* rankRows(applicants: Iterable<Applicant>, { index }: SeatMatrix): Rows {
  yield [...RANKS_HEADER];
  for (const { id, ranks } of applicants)
    for (const list of Object.keys(ranks).sort()) if (index.listIndexes.has(list)) yield [id, list, ranks[list]!];
}
