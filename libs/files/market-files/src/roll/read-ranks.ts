import { counted, didYouMean, quote, rankColumn, type RollEntry, type SeatMatrix } from '@avantan/market';
import { type Findings, type Header, KnownIds, readTable, type Row, type Source, Spellings } from '@avantan/tables';
import { MARKET_GLOSSARY, RANK } from '../glossary';
import { RANKS_LIMIT } from '../limits';
import { onceForEachText } from '../once-for-each-text';
import { letteredRankIn, LetteredRanks } from './lettered-ranks';
import { RankCollector } from './rank-collector';

const GLOSSARY = { ...MARKET_GLOSSARY, usual: { ...MARKET_GLOSSARY.usual, rank: RANK } };
export const RANKS_HEADER = ['applicant', 'merit_list', 'rank'] as const;

/** Those whom the file may name, by number. */
interface Numbered {
  readonly numbers: ReadonlyMap<string, number>;
  /** Their rows in the roll that came with the file, and the lists that it has columns for. */
  readonly listed: readonly (RollEntry | undefined)[];
  readonly meritLists: readonly string[];
}

/** By row of the collector, a record with that one rank: the form that `LetteredRanks` works on. */
type Records = Map<number, Record<string, number | null>>;

/** Checks each row of ranks.csv by itself. Undefined if the file is too broken for that. */
export async function readRanks(
  source: Source,
  { numbers, listed, meritLists }: Numbered,
  findings: Findings,
  seats: SeatMatrix | undefined,
): Promise<{ collector: RankCollector; lettered: LetteredRanks } | undefined> {
  const [collector, lettered] = [new RankCollector(), new LetteredRanks()];
  const slotted: Records = new Map();

  const begin = (header: Header): ((row: Row) => void) => {
    const [applicant, meritList, rank] = header.required(...RANKS_HEADER);
    const twins = new KnownIds(() => numbers.keys(), 'on the roll');
    const spellings = new Spellings(seats?.meritLists);
    const listIn = onceForEachText([meritList], (row) => {
      const text = row.isNone(meritList) ? '' : row.text(meritList);
      const name = source.isVerbatim || text === '' ? text : spellings.of(row.id(meritList).toLowerCase());
      return { name, number: collector.numberOf(name), isOnRoll: meritLists.includes(name) };
    });
    const rankIn = (row: Row, list: string): number => {
      if (!letteredRankIn(row.text(rank))?.rank) return row.isNone(rank) ? 0 : (row.whole(rank, 1) ?? 0);
      const record = { [list]: null };
      lettered.read(row, rank, record, list);
      return slotted.set(collector.size, record).get(collector.size)![list]!;
    };
    let [lastText, number] = ['', undefined as number | undefined];

    return (row) => {
      const text = row.text(applicant);
      if (text === '') return void row.filled(applicant);
      if (text !== lastText) [lastText, number] = [text, numbers.get(text) ?? numbers.get(twins.same(text) ?? text)];
      if (number === undefined && findings.skipped.get('applicants')?.has(text)) return;
      if (number === undefined)
        return row.reportCell(
          applicant,
          twins.damageTo(text) ?? 'is not on the roll. Correct the id, or add her to the applicants.',
        );

      const list = listIn(row);
      const place = rankIn(row, list.name);
      const entry = list.isOnRoll ? listed[number] : undefined;
      const onRoll = entry?.ranks[list.name];
      if (typeof onRoll === 'number' && (place > 0 || row.isNone(rank)) && onRoll !== place)
        row.report(
          `${hasRank(entry!.id, list.name)} of ${onRoll} on the roll, and ${place || 'none'} here. Correct the wrong one.`,
        );
      collector.add(number, list.number, place, row.line);
    };
  };
  const keys = (header: Header): number[] => header.firsts(...RANKS_HEADER);
  if (!(await readTable(source, findings, { kind: 'ranks', limit: RANKS_LIMIT, glossary: GLOSSARY, keys, begin })))
    return undefined;
  if (seats?.rows.length) findings.warnings.push(...idleLists(source, collector.names, seats));
  if (slotted.size > 0) renumber(collector, lettered, slotted, findings);
  return { collector, lettered };
}

export function hasRank(id: string, list: string): string {
  return `applicant ${quote(id)} has a ${quote(rankColumn(list))}`;
}

function renumber(collector: RankCollector, lettered: LetteredRanks, records: Records, findings: Findings): void {
  const { names, lists, ranks, size } = collector;
  const moved = new Set(lettered.firsts.map(({ list }) => list));
  const listOf = (row: number): string => names[lists[row]!]!;
  for (let row = 0; row < size; row++)
    if (moved.has(listOf(row)) && !records.has(row)) records.set(row, { [listOf(row)]: ranks[row] || null });
  lettered.renumber(() => records.values(), findings);
  for (const [row, record] of records) ranks[row] = record[listOf(row)] ?? 0;
}

function idleLists({ name }: Source, lists: readonly string[], seats: SeatMatrix): string[] {
  const [first, ...others] = lists.filter((list) => list !== '' && !seats.index.listIndexes.has(list));
  if (first === undefined) return [];
  const more = others.length > 0 ? `, nor by ${counted(others.length, 'other')}` : '';
  const hint = didYouMean(first, seats.meritLists);
  return [`${name}: no seats go by merit list ${quote(first)}${more}, so those ranks have no effect.${hint}`];
}
