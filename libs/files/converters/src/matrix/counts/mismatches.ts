import { NATIONAL_CATEGORIES, OPEN, type Problems, quote } from '@avantan/market';
import type { Header, Source } from '@avantan/tables';
import { sumOf } from '../conversion';
import type { Count, Within } from './counts';
import { addends, type Check, holds, subsetsOf } from './totals';

const MOST_SUSPECTS = 10;
const MOST_TRIED = 200;

/** A few totals that are off are slips in their rows. If most are, a column is not what it was taken for. */
export function reportMismatches(
  source: Source,
  header: Header,
  checks: readonly Check[],
  within: Within,
  problems: Problems,
): void {
  const failed = checks.filter((check) => !holds(check, within));
  for (const column of new Set(failed.map(({ total }) => total.column))) {
    const [all, off] = [checks, failed].map((some) => some.filter(({ total }) => total.column === column)) as [
      Check[],
      Check[],
    ];
    const remedy = remedyFor(
      header,
      all.length > MOST_TRIED ? [...off.slice(0, MOST_TRIED), ...all.slice(0, MOST_TRIED)] : all,
      within,
    );
    const isGeneral = off.length > 1 && (remedy !== undefined || 2 * off.length > all.length);
    if (isGeneral) {
      const unchecked = `Look for a column that is not seats. If this total counts other seats too, say so: ${header.mapFor(column, 'ignored')}.`;
      const orSeats = off[0]!.readings[0]!.counts.every((count) => isSuspect(count) || count.seats === 0)
        ? ` If there are no categories, and these are the seats: ${header.mapFor(column, 'seats')}.`
        : '';
      const more = `The same goes for ${off.length - 1} more of ${all.length}.`;
      problems.add(
        `${source.name}:${off[0]!.total.line}: ${fault(header, off[0]!, within)} ${more} ${remedy ?? unchecked}${orSeats}`,
      );
    } else {
      for (const check of off)
        problems.add(
          () =>
            `${source.name}:${check.total.line}: ${fault(header, check, within)} ${remedy ?? 'Correct one of the numbers.'}`,
        );
    }
  }
}

/** With no total to check against, one that has another name would double the seats. */
export function refuseHiddenTotal(header: Header, counts: readonly Count[]): void {
  const sums = new Map<number, number>();
  for (const { line, seats } of counts) sums.set(line, (sums.get(line) ?? 0) + seats);
  const columns = new Set(counts.map(({ column }) => column));
  // An open category can have just half of the seats.
  if (sums.size < 2 || columns.size < 3 || !counts.some(({ share }) => share.category === OPEN)) return;
  for (const { column, line, seats } of counts) if (2 * seats !== sums.get(line)) columns.delete(column);
  const total = counts.find((count) => columns.has(count.column) && isSuspect(count) && count.seats > 0);
  if (!total) return;
  const offers = ['total', 'ignored', `category:${total.share.category}`].map((meaning) =>
    header.mapFor(total.column, meaning),
  );
  header.refuse(
    `column ${quote(header.nameOf(total.column))} is the sum of the others in every row. Say what it is: ${offers.join(' or ')}.`,
  );
}

/** Whether its column was taken as a category for want of a better idea. */
function isSuspect({ share }: Count): boolean {
  return !share.isStated && !NATIONAL_CATEGORIES.includes(share.category);
}

function fault(header: Header, { total, readings }: Check, within: Within): string {
  const counts = addends(readings[0]!, within);
  const terms = counts
    .slice(0, 20)
    .map(({ share, seats }) => [share.pool, share.category, share.type, seats].filter((part) => part !== '').join(' '));
  const name =
    total.columnShare && total.share.category === '' ? 'total' : `the total in ${quote(header.nameOf(total.column))}`;
  const list = `${terms.join(', ')}${counts.length > terms.length ? ', …' : ''}`;
  return `${name} is ${total.seats}, but the categories (${list}) add up to ${sumOf(counts.map(({ seats }) => seats))}.`;
}

/** The fewest suspect columns without which every total is right. */
function remedyFor(header: Header, checks: readonly Check[], within: Within): string | undefined {
  const rows = checks.map(({ total, readings }) => ({ stated: total.seats, counts: addends(readings[0]!, within) }));
  const suspects = [...new Set(rows.flatMap(({ counts }) => counts.filter(isSuspect).map(({ column }) => column)))];
  const tried =
    suspects.length > MOST_SUSPECTS ? [...suspects.map((column) => [column]), suspects] : subsetsOf(suspects);
  const extra = tried.find((columns) =>
    rows.every(
      ({ stated, counts }) =>
        stated === sumOf(counts.map(({ column, seats }) => (columns.includes(column) ? 0 : seats))),
    ),
  );
  if (!extra) return undefined;
  const names = extra.map((column) => quote(header.nameOf(column))).join(', ');
  const [column] = extra as [number];
  return (
    `All adds up without ${names}. If those are among one category's seats, say which, as in ${header.mapFor(column, `category:OPEN; reserve:${header.nameOf(column)}`)}. ` +
    `To leave them out, with nothing reserved for them: ${extra.map((column) => header.mapFor(column, 'ignored')).join(' ')}.`
  );
}
