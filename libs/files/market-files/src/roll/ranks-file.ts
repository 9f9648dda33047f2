import {
  type Applicant,
  counted,
  didYouMean,
  quote,
  rankColumn,
  type RollEntry,
  type SeatMatrix,
} from '@avantan/market';
import {
  type Findings,
  type Header,
  KnownIds,
  readTable,
  type Row,
  type Rows,
  type Source,
  Spellings,
} from '@avantan/tables';
import { MARKET_GLOSSARY, RANK } from '../glossary';
import { RANKS_LIMIT } from '../limits';
import type { ApplicantsFile } from './applicants-file';
import { LetteredRanks } from './lettered-ranks';

const GLOSSARY = { ...MARKET_GLOSSARY, usual: { ...MARKET_GLOSSARY.usual, rank: RANK } };
const KEYS = ['applicant', 'merit_list', 'rank'] as const;

/** What the file says of one applicant. A null rank takes her off that list. */
interface Ranked {
  readonly ranks: Record<string, number | null>;
  /** In step with each other. */
  readonly lists: string[];
  readonly lines: number[];
}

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
  const listed = new Map(file?.entries.map((entry) => [entry.id, entry]));
  const lettered = new LetteredRanks();
  const ranked = await readRanks(source, listed, new Set([...listed.keys(), ...enrolled]), lettered, findings, seats);
  if (!ranked) return undefined;
  for (const { list, place, text } of lettered.firsts) {
    if (enrolled.length > 0 || file?.meritLists.includes(list))
      findings.problems.add(
        `${place}: rank ${quote(text)} moves everyone behind it, and the roll may have ranks on that list too. Give the whole list in a column of the roll.`,
      );
  }
  lettered.renumber(() => [...ranked.values()].map(({ ranks }) => ranks), findings);

  const known = file?.entries ?? [];
  const others = [...ranked.keys()].filter((id) => !listed.has(id)).map((id): RollEntry => ({ id, ranks: {} }));
  const entries = [...known, ...others].map((entry) => {
    const more = ranked.get(entry.id)?.ranks;
    if (!more) return entry;
    for (const [list, rank] of Object.entries(entry.ranks)) more[list] ??= rank;
    return { ...entry, ranks: more };
  });
  const placeOf = (index: number, list?: string): string => {
    const { lists = [], lines = [] } = ranked.get(entries[index]!.id) ?? {};
    const line = list === undefined ? undefined : lines[lists.indexOf(list)];
    return line === undefined && index < known.length ? file!.placeOf(index) : `${source.name}:${line ?? lines[0]}`;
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

async function readRanks(
  source: Source,
  listed: ReadonlyMap<string, RollEntry>,
  ids: ReadonlySet<string>,
  lettered: LetteredRanks,
  findings: Findings,
  seats: SeatMatrix | undefined,
): Promise<Map<string, Ranked> | undefined> {
  const ranked = new Map<string, Ranked>();
  const names = new Map<string, string>();

  const begin = (header: Header): ((row: Row) => void) => {
    const [applicant, meritList, rank] = header.required(...KEYS);
    const twins = new KnownIds(() => ids, 'on the roll');
    const spellings = new Spellings(seats?.meritLists);
    const listIn = (row: Row): string => {
      if (row.isNone(meritList)) return '';
      const text = row.text(meritList);
      if (!names.has(text)) names.set(text, source.isVerbatim ? text : spellings.of(row.id(meritList).toLowerCase()));
      return names.get(text)!;
    };

    return (row) => {
      const text = row.text(applicant);
      const id = ids.has(text) ? text : twins.same(text);
      if (text === '') return void row.filled(applicant);
      if (id === undefined && findings.skipped.get('applicants')?.has(text)) return;
      if (id === undefined)
        return row.reportCell(
          applicant,
          twins.damageTo(text) ?? 'is not on the roll. Correct the id, or add her to the applicants.',
        );

      const list = listIn(row);
      if (!ranked.has(id)) ranked.set(id, { ranks: Object.create(null) as Ranked['ranks'], lists: [], lines: [] });
      const { ranks, lists, lines } = ranked.get(id)!;
      const onRoll = listed.get(id)?.ranks[list];
      const hers = (): string => `applicant ${quote(id)} has a ${quote(rankColumn(list))}`;
      const isRepeat = list in ranks;
      lettered.read(row, rank, ranks, list);
      const place = ranks[list];
      if (isRepeat)
        row.report(
          `${hers()} on line ${lines[lists.indexOf(list)]} too. Correct the id or the merit list that is wrong.`,
        );
      else if (typeof onRoll === 'number' && (place !== null || row.isNone(rank)) && onRoll !== place)
        row.report(`${hers()} of ${onRoll} on the roll, and ${place ?? 'none'} here. Correct the wrong one.`);
      lists.push(list);
      lines.push(row.line);
    };
  };
  const keys = (header: Header): number[] => header.firsts(...KEYS);
  if (!(await readTable(source, findings, { kind: 'ranks', limit: RANKS_LIMIT, glossary: GLOSSARY, keys, begin })))
    return undefined;
  if (seats?.rows.length) findings.warnings.push(...idleLists(source, new Set(names.values()), seats));
  return ranked;
}

function idleLists({ name }: Source, lists: ReadonlySet<string>, seats: SeatMatrix): string[] {
  const [first, ...others] = [...lists].filter((list) => !seats.index.listIndexes.has(list));
  if (first === undefined) return [];
  const more = others.length > 0 ? `, nor by ${counted(others.length, 'other')}` : '';
  const hint = didYouMean(first, seats.meritLists);
  return [`${name}: no seats go by merit list ${quote(first)}${more}, so those ranks have no effect.${hint}`];
}

/** Only the ranks on lists that some row goes by. */
export function* rankRows(applicants: Iterable<Applicant>, { index }: SeatMatrix): Rows {
  yield [...KEYS];
  for (const { id, ranks } of applicants)
    for (const list of Object.keys(ranks).sort()) if (index.listIndexes.has(list)) yield [id, list, ranks[list]!];
}
