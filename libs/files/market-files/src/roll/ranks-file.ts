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
import { onceForEachText } from '../once-for-each-text';
import type { ApplicantsFile } from './applicants-file';
import { letteredRankIn, LetteredRanks } from './lettered-ranks';
import { RankCollector } from './rank-collector';

const GLOSSARY = { ...MARKET_GLOSSARY, usual: { ...MARKET_GLOSSARY.usual, rank: RANK } };
const KEYS = ['applicant', 'merit_list', 'rank'] as const;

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
  const ids = [...new Set([...known.map(({ id }) => id), ...enrolled])];
  const numbers = new Map(ids.map((id, number) => [id, number]));
  const listed: (RollEntry | undefined)[] = [];
  for (const entry of known) listed[numbers.get(entry.id)!] = entry;

  const read = await readRanks(source, { numbers, listed, meritLists: file?.meritLists ?? [] }, findings, seats);
  if (!read) return undefined;
  const { collector, lettered } = read;
  for (const { list, place, text } of lettered.firsts) {
    if (enrolled.length > 0 || file?.meritLists.includes(list))
      findings.problems.add(
        `${place}: rank ${quote(text)} moves everyone behind it, and the roll may have ranks on that list too. Give the whole list in a column of the roll.`,
      );
  }
  const ranked = new Set<number>();
  for (let row = 0, last = -1; row < collector.size; row++)
    if (collector.applicants[row] !== last) ranked.add((last = collector.applicants[row]!));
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

  const others = [...ranked].filter((number) => !listed[number]).map((number) => ({ id: ids[number]!, ranks: {} }));
  const entries = [...known, ...others].map((entry): RollEntry => {
    const { ranks: _, ...rest } = entry;
    return rankedOf(numbers.get(entry.id)!)?.ranks.attachTo(rest) ?? entry;
  });
  const placeOf = (index: number, list?: string): string => {
    const hers = rankedOf(numbers.get(entries[index]!.id)!);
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

/** Those whom the file may name, by number. */
interface Numbered {
  readonly numbers: ReadonlyMap<string, number>;
  /** Their rows in the roll that came with the file, and the lists that it has columns for. */
  readonly listed: readonly (RollEntry | undefined)[];
  readonly meritLists: readonly string[];
}

async function readRanks(
  source: Source,
  { numbers, listed, meritLists }: Numbered,
  findings: Findings,
  seats: SeatMatrix | undefined,
): Promise<{ collector: RankCollector; lettered: LetteredRanks } | undefined> {
  const [collector, lettered] = [new RankCollector(), new LetteredRanks()];
  /** By row, each that has a rank such as 53A. */
  const slotted = new Map<number, Record<string, number | null>>();

  const begin = (header: Header): ((row: Row) => void) => {
    const [applicant, meritList, rank] = header.required(...KEYS);
    const twins = new KnownIds(() => numbers.keys(), 'on the roll');
    const spellings = new Spellings(seats?.meritLists);
    const listIn = onceForEachText([meritList], (row) => {
      const text = row.isNone(meritList) ? '' : row.text(meritList);
      const name = source.isVerbatim || text === '' ? text : spellings.of(row.id(meritList).toLowerCase());
      return { name, number: collector.numberOf(name), isOnRoll: meritLists.includes(name) };
    });
    let last = { text: '', number: undefined as number | undefined };

    return (row) => {
      const text = row.text(applicant);
      if (text === '') return void row.filled(applicant);
      if (text !== last.text) last = { text, number: numbers.get(text) ?? numbers.get(twins.same(text) ?? text) };
      if (last.number === undefined && findings.skipped.get('applicants')?.has(text)) return;
      if (last.number === undefined)
        return row.reportCell(
          applicant,
          twins.damageTo(text) ?? 'is not on the roll. Correct the id, or add her to the applicants.',
        );

      const list = listIn(row);
      const withLetter = letteredRankIn(row.text(rank))?.rank;
      if (withLetter)
        lettered.read(
          row,
          rank,
          slotted.set(collector.size, Object.create(null) as {}).get(collector.size)!,
          list.name,
        );
      const place = withLetter || (row.isNone(rank) ? 0 : (row.whole(rank, 1) ?? 0));
      const entry = list.isOnRoll ? listed[last.number] : undefined;
      const onRoll = entry?.ranks[list.name];
      if (typeof onRoll === 'number' && (place > 0 || row.isNone(rank)) && onRoll !== place)
        row.report(
          `${hasRank(entry!.id, list.name)} of ${onRoll} on the roll, and ${place || 'none'} here. Correct the wrong one.`,
        );
      collector.add(last.number, list.number, place, row.line);
    };
  };
  const keys = (header: Header): number[] => header.firsts(...KEYS);
  if (!(await readTable(source, findings, { kind: 'ranks', limit: RANKS_LIMIT, glossary: GLOSSARY, keys, begin })))
    return undefined;
  if (seats?.rows.length) findings.warnings.push(...idleLists(source, new Set(collector.names), seats));

  if (slotted.size > 0) {
    const { names, lists, ranks } = collector;
    const moved = new Set(lettered.firsts.map(({ list }) => list));
    for (let row = 0; row < collector.size; row++)
      if (moved.has(names[lists[row]!]!) && !slotted.has(row))
        slotted.set(row, { [names[lists[row]!]!]: ranks[row] || null });
    lettered.renumber(() => slotted.values(), findings);
    for (const [row, record] of slotted) ranks[row] = record[names[lists[row]!]!] ?? 0;
  }
  return { collector, lettered };
}

function hasRank(id: string, list: string): string {
  return `applicant ${quote(id)} has a ${quote(rankColumn(list))}`;
}

function idleLists({ name }: Source, lists: ReadonlySet<string>, seats: SeatMatrix): string[] {
  const [first, ...others] = [...lists].filter((list) => list !== '' && !seats.index.listIndexes.has(list));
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
