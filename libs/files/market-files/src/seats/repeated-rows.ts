import { categoryKey, describePool, type Problems, quote, type SeatRow, typeKey } from '@avantan/market';
import { ABSENT, type Header } from '@avantan/tables';
import { commonClaim, commonClaimIn } from '../claims/claim-names';
import { nationalCategoryMeant } from '../national-category';
import type { SeatLine } from './seat-line';

export function rowKey({ programme, pool, category }: SeatRow): string {
  return `${programme}\0${pool}\0${categoryKey(category)}`;
}

/** Two rows for the same seats usually differ in a column that was not read. Reports them, once for such a column, and returns the others. */
export function withoutRepeats(lines: readonly SeatLine[], header: Header, problems: Problems): SeatLine[] {
  const firsts = new Map<string, SeatLine>();
  const explained = new Set<number>();
  for (const line of lines) {
    const key = line.part ? `${rowKey(line.row)}\0${typeKey(line.part.name)}` : rowKey(line.row);
    const first = firsts.get(key);
    if (!first) {
      firsts.set(key, line);
      continue;
    }
    const column = tellingColumn(header, first, line);
    if (column !== undefined && explained.size === explained.add(column).size) continue;
    const what = header.firsts('category')[0] === ABSENT ? '' : ` for ${quote(categoryKey(line.row.category))}`;
    const remedy =
      column === undefined
        ? 'If they are different seats, tell them apart in a column "pool". If not, correct the row that is wrong.'
        : `They differ in ${quote(header.nameOf(column))}. Say what that is: ${offerFor(header, column, line.cells[column] || first.cells[column]!)}.`;
    problems.add(`${line.place}: ${describePool(line.row)} already has a row${what}, at ${first.place}. ${remedy}`);
  }
  return [...firsts.values()];
}

/** An ignored column in which two rows differ, other than in a serial number or a count. */
function tellingColumn(header: Header, one: SeatLine, other: SeatLine): number | undefined {
  return header.ignored().find((column) => {
    const texts = [one, other].map(({ cells }) => cells[column] ?? '');
    return (
      texts[0] !== texts[1] &&
      (/code|id\b|year|session|round/.test(header.words[column]!) || /\p{L}/u.test(texts.join('')))
    );
  });
}

/** The map that would read a column which tells seats apart. `value` is one of its texts. */
export function offerFor(header: Header, column: number, value: string): string {
  const values = header.samples.of(column);
  const likely = ['institute', 'programme'].find(
    (name) => header.likely(name).includes(column) && !/year/.test(header.words[column]!),
  );
  const isCategories = values.some(nationalCategoryMeant);
  if (isCategories || likely) return header.mapFor(column, isCategories ? 'category' : likely!);
  if (/year|session|round/.test(header.words[column]!))
    return `${header.mapFor(column, 'skipped', value)}, for each that does not count`;

  const claims = values.flatMap((text) => (commonClaimIn(text) ? [{ text, claim: commonClaimIn(text)! }] : []));
  if (
    claims.some(({ text, claim }) => commonClaim(text) === claim) &&
    !values.some((text) => /neutral|general|open|all|both|^m/i.test(text))
  )
    return header.mapFor(column, 'type:*');
  const wanted = claims.filter(({ claim }) => claim !== 'men');
  if (wanted.length > 0)
    return wanted
      .map(({ text, claim }) =>
        header.mapFor(column, /only/i.test(text) ? `pool:${claim}; tag:${claim}` : `type:${claim}`, text),
      )
      .join(' ');
  return `${header.mapFor(column, 'pool:*')}, with ${header.mapFor(column, `pool:${value}; tag:TAG`, value)} if those seats are only for some`;
}
