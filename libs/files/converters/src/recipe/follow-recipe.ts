import { InputError, type SeatMatrix } from '@avantan/market';
import { readSeats } from '@avantan/market-files';
import { csvText, type FileReading, type Findings, type Mapping, type Rows, type Source } from '@avantan/tables';
import { convertSeats, layoutOf } from '../layout';
import { rankRoll, type RankRules } from '../rank/rank-roll';
import { rosterSeats } from '../roster/roster-seats';
import type { Recipe } from './recipe';

export interface WhatWasRead {
  readonly warnings: readonly string[];
  readonly readings: readonly FileReading[];
}

type Made = WhatWasRead & { readonly notes?: readonly string[] };

/** In the warning for a roll that has marks and no ranks. */
export const NO_RANK_COLUMN = 'no column is taken as a rank.';

/** A seat file, an authority's matrix, or totals to split. Undefined if it is too broken to check others against. */
export async function readAnySeats(
  source: Source,
  { pwd, shares }: Recipe,
  findings: Findings,
): Promise<SeatMatrix | undefined> {
  if (shares) return (await noted(rosterSeats(source, shares), findings))?.seats;
  const layout = await layoutOf(source);
  if (layout !== 'seats') return (await noted(convertSeats(layout, source, pwd), findings))?.seats;
  if (pwd) findings.problems.add(`${source.name}: --pwd is for JoSAA's matrix, and this is not one. Leave it out.`);
  return readSeats(source, findings);
}

/**
 * The ranks that a roll's marks give, as a file of ranks to read beside that roll. The roll itself is then read as it was
 * saved, so that messages name its own lines.
 */
export async function ranksFromMarks(roll: Source, rules: RankRules, findings: Findings): Promise<Source | undefined> {
  const made = await noted(rankRoll(roll, rules), findings);
  if (!made) return undefined;
  function* rankRows([, ...rows]: Rows): Rows {
    yield ['applicant', 'merit_list', 'rank'];
    for (const [id, rank] of rows) yield [id!, rules.list ?? '', rank!];
  }
  const pieces = [...csvText(rankRows(made.rows))].map((piece) => Buffer.from(piece));
  return { name: `${roll.name}, as ranked`, isVerbatim: true, bytes: () => pieces };
}

async function noted<Result extends Made>(making: Promise<Result>, findings: Findings): Promise<Result | undefined> {
  try {
    const made = await making;
    findings.warnings.push(...made.warnings, ...(made.notes ?? []));
    findings.readings.push(...made.readings);
    return made;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const problem of error.problems) findings.problems.add(problem);
    return undefined;
  }
}

/** What to tell of the files once all are read. A roll that is ranked is read twice, but its owner gave it once. */
export function whatWasRead({ warnings, readings }: Findings, { ranking }: Recipe, map?: Mapping): WhatWasRead {
  const all = [...new Set([...warnings, ...(map?.takeIdle() ?? [])])];
  if (!ranking) return { warnings: all, readings };
  return { warnings: all.filter((warning) => !warning.includes(NO_RANK_COLUMN)), readings: withOneRoll(readings) };
}

function withOneRoll(readings: readonly FileReading[]): FileReading[] {
  const [marks, roll] = readings.filter(({ kind }) => kind === 'applicants');
  const merged = (reading: FileReading): FileReading => ({
    ...reading,
    columns: reading.columns.map((column, at) => (column.takenAs ? column : (marks!.columns[at] ?? column))),
  });
  return readings
    .filter((reading) => reading.kind !== 'ranks' && !(roll && reading === marks))
    .map((reading) => (reading === roll ? merged(reading) : reading));
}
