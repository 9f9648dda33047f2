import { compareIds, counted, lotFor, quote, rankColumn } from '@avantan/market';
import { type FileReading, Findings, type Rows, type Source } from '@avantan/tables';
import type { DateOrder } from './dates';
import { readMarksheet } from './read-marksheet';
import { emptyRankColumn, rollRows } from './roll-rows';
import { standingsOn } from './standings';

export interface RankRules {
  /** The score, and then each tie-breaker. */
  readonly by: readonly string[];
  readonly list?: string;
  readonly tieSeed?: string;
  readonly dates?: DateOrder;
}

export interface MeritList {
  /** The roll in the order of merit, with its new column of ranks. */
  readonly rows: Rows;
  readonly applicants: number;
  readonly ranked: number;
  readonly warnings: readonly string[];
  readonly readings: readonly FileReading[];
}

/** Makes a merit list from marks. The order of the file's rows changes nothing. Throws an `InputError`. */
export async function rankRoll(source: Source, { by, list = '', tieSeed, dates }: RankRules): Promise<MeritList> {
  const findings = new Findings();
  const sheet = await readMarksheet(source, by, findings);
  const name = rankColumn(list.trim().toLowerCase());
  const replaced = emptyRankColumn(sheet, name);
  const standings = sheet.criteria.map((criterion) => standingsOn(criterion, sheet, dates));
  findings.problems.throwIfAny();
  if (sheet.rows.length === 0) sheet.warn('nobody is listed below this header. Check that it is the right file.');

  const ids = sheet.rows.map((cells) => cells[sheet.id]!);
  const isRanked = (index: number): boolean => standings[0]![index] !== Infinity;
  const lots: string[] = [];
  const lotOf = (index: number): string => (lots[index] ??= lotFor(ids[index]!, tieSeed));
  const byMerit = (one: number, other: number): number => {
    for (const standing of standings)
      if (standing[one] !== standing[other]) return standing[one]! < standing[other]! ? -1 : 1;
    return tieSeed === undefined ? 0 : compareIds(lotOf(one), lotOf(other));
  };
  const byId = (one: number, other: number): number => compareIds(ids[one]!, ids[other]!);
  const ranked = [...ids.keys()].filter(isRanked).sort((one, other) => byMerit(one, other) || byId(one, other));
  const unranked = [...ids.keys()].filter((index) => !isRanked(index)).sort(byId);

  const ranks: number[] = [];
  ranked.forEach((index, at) => ranks.push(at > 0 && byMerit(ranked[at - 1]!, index) === 0 ? ranks[at - 1]! : at + 1));

  const warn = (some: readonly number[], what: string): void => {
    if (some.length > 0)
      findings.warnings.push(`${what}: ${counted(some.length, 'applicant')}, starting with ${quote(ids[some[0]!]!)}.`);
  };
  sheet.criteria.forEach((criterion, at) => {
    if (at === 0) warn(unranked, `No ${quote(criterion.name)}, and so no rank`);
    else
      warn(
        ranked.filter((index) => standings[at]![index] === Infinity),
        `No ${quote(criterion.name)}, and so last in a tie on it`,
      );
  });
  const tied = ranked.filter((_, at) => ranks[at] === ranks[at - 1] || ranks[at] === ranks[at + 1]);
  warn(tied, 'Sharing a rank, until another --by or a --tie-seed parts them');

  const rows = rollRows(sheet, name, replaced, [...ranked, ...unranked], ranks);
  return {
    rows,
    applicants: ids.length,
    ranked: ranked.length,
    warnings: findings.warnings,
    readings: findings.readings,
  };
}
