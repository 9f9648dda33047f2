import { categoryKey, describePool, type Problems, quote, type SeatRow, typeKey } from '@avantan/market';
import { ABSENT, type Header } from '@avantan/tables';
import { commonClaimIn } from '../claims/claim-names';
import type { SeatLine } from './seat-line';

const MOST_NAMED = 3;

export function rowKey({ programme, pool, category }: SeatRow): string {
  return `${programme}\0${pool}\0${categoryKey(category)}`;
}

/** Two rows for the same seats usually differ in a column that was not read. Reports each, and returns the others. */
export function withoutRepeats(lines: readonly SeatLine[], header: Header, problems: Problems): SeatLine[] {
  const firsts = new Map<string, SeatLine>();
  for (const line of lines) {
    const key = line.part ? `${rowKey(line.row)}\0${typeKey(line.part.name)}` : rowKey(line.row);
    const first = firsts.get(key);
    if (!first) firsts.set(key, line);
    else
      problems.add(() => {
        const what = header.firsts('category')[0] === ABSENT ? '' : ` for ${quote(categoryKey(line.row.category))}`;
        return `${line.place}: ${describePool(line.row)} already has a row${what}, at ${first.place}. ${remedy(header, first, line)}`;
      });
  }
  return [...firsts.values()];
}

function remedy(header: Header, first: SeatLine, line: SeatLine): string {
  const differing = header.ignored().filter((column) => (first.cells[column] ?? '') !== (line.cells[column] ?? ''));
  const telling = differing.filter(
    (column) => /code|id\b/.test(header.words[column]!) || /\p{L}/u.test(`${first.cells[column]}${line.cells[column]}`),
  );
  if (telling.length === 0)
    return 'If they are different seats, tell them apart in a column "pool". If not, correct the row that is wrong.';
  const offers = telling
    .slice(0, MOST_NAMED)
    .map((column) => offerFor(header, column, line.cells[column] || first.cells[column]!));
  const names = telling.slice(0, MOST_NAMED).map((column) => quote(header.nameOf(column)));
  return `They differ in ${names.join(' and ')}. Say what that is: ${offers.join(' or ')}.`;
}

export function offerFor(header: Header, column: number, value: string): string {
  for (const name of ['institute', 'programme'])
    if (header.likely(name).includes(column)) return header.mapFor(column, name);
  const claims = header.samples.of(column).flatMap((text) => {
    const claim = commonClaimIn(text);
    return claim
      ? [header.mapFor(column, /only/i.test(text) ? `pool:${claim}; tag:${claim}` : `type:${claim}`, text)]
      : [];
  });
  if (claims.length > 0) return claims.join(' ');
  if (header.firsts('category')[0] === ABSENT && header.likely('category').includes(column))
    return header.mapFor(column, 'category');
  return `${header.mapFor(column, 'pool')}, with ${header.mapFor(column, `pool:${value}; tag:TAG`, value)} if those seats are only for some`;
}
