import { InputError, quote, type SeatMatrix } from '@avantan/market';
import { MARKET_GLOSSARY, rankColumns, readSeats } from '@avantan/market-files';
import {
  csvText,
  type FileReading,
  type Findings,
  Header,
  type Mapping,
  meansNone,
  type Rows,
  sizeOf,
  type Source,
} from '@avantan/tables';
import { convertSeats, layoutOf } from '../layout';
import { type MeritList, rankRoll, type RankRules } from '../rank/rank-roll';
import { rosterSeats } from '../roster/roster-seats';
import type { Recipe } from './recipe';

export interface WhatWasRead {
  readonly warnings: readonly string[];
  readonly readings: readonly FileReading[];
}

type Made = WhatWasRead & { readonly notes?: readonly string[] };

/** A seat file, an authority's matrix, or totals to split. Undefined if it is too broken to check others against. */
export async function readAnySeats(
  source: Source,
  { pwd, shares }: Recipe,
  findings: Findings,
): Promise<SeatMatrix | undefined> {
  if (shares) return (await noted(rosterSeats(source, shares), findings))?.seats;
  // A pipe could not be read a second time.
  const layout = source.file && sizeOf(source) === undefined ? 'seats' : await layoutOf(source);
  if (layout !== 'seats') return (await noted(convertSeats(layout, source, pwd), findings))?.seats;
  if (pwd) findings.problems.add(`${source.name}: --pwd is for JoSAA's matrix, and this is not one. Leave it out.`);
  return readSeats(source, findings);
}

/**
 * The ranks that a roll's marks give, as a file of ranks to read beside that roll. The roll itself is then read as it was
 * saved, so that messages name its own lines.
 */
export async function ranksFromMarks(roll: Source, rules: RankRules, findings: Findings): Promise<Source | undefined> {
  const made = await noted(rankUnranked(roll, rules), findings);
  if (!made) return undefined;
  function* rankRows([, ...rows]: Rows): Rows {
    yield ['applicant', 'merit_list', 'rank'];
    for (const [id, rank] of rows) yield [id!, rules.list ?? '', rank!];
  }
  const pieces = [...csvText(rankRows(made.rows))].map((piece) => Buffer.from(piece));
  return { name: `${roll.name}, as ranked`, isVerbatim: true, bytes: () => pieces };
}

/** A column such as `AIR` is read as ranks too, and would contradict those that are made. */
async function rankUnranked(roll: Source, rules: RankRules): Promise<MeritList> {
  const [made, list] = [await rankRoll(roll, rules), rules.list ?? ''];
  const { columns } = made.readings[0]!;
  const names = columns.map(({ name }) => name);
  const header = new Header(names, roll.name, MARKET_GLOSSARY, { kind: 'applicants', map: roll.map });
  const rival = rankColumns(header, [list]).find(({ suffix }) => suffix === list)?.index;
  if (rival === undefined || (columns[rival]?.values ?? []).every(meansNone)) return made;
  return header.refuse(
    `column ${quote(header.nameOf(rival))} has ranks already. To put new ones in their place: ${header.mapFor(rival, 'ignored')}.`,
  );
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
  return {
    warnings: [...new Set([...warnings, ...(map?.takeIdle() ?? [])])],
    readings: ranking ? withOneRoll(readings) : readings,
  };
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
