import { describePool, quote } from '@avantan/market';
import { ABSENT, type Header, wholeNumberIn } from '@avantan/tables';
import { commonClaim, commonClaimIn } from '../claims/claim-names';
import { nationalCategoryMeant } from '../national-category';
import { offerFor } from './repeated-rows';
import type { SeatLine } from './seat-line';

/** A warning for each ignored column that could be a reserve, an institute, or a limit on who may have the seats. */
export function unreadSeatColumns(header: Header, known: readonly string[]): string[] {
  const misses = header.nearMisses(known);
  const institutes = header.first('institute') === ABSENT ? header.likely('institute') : [];
  const doubts = header.ignored().flatMap((column) => {
    const [words, values, ignores] = [header.words[column]!, header.samples.of(column), header.ignores(column)];
    if (values.length === 0 || misses.some((miss) => miss.startsWith(ignores))) return [];
    const type = commonClaimIn(words);
    if (type && values.some((text) => wholeNumberIn(text) >= 0))
      return [
        `${ignores} If it is a reserve among the seats: ${header.mapFor(column, `reserve:${type}`)}. If it has further seats: ${header.mapFor(column, `type:${type}`)}.`,
      ];
    const isLimit =
      /\b(?:quota|gender|sex|domicile|horizontal|reserv\w+)\b/.test(words) ||
      values.some((text) => commonClaim(text) ?? nationalCategoryMeant(text));
    if (!(isLimit || institutes.includes(column)) || (values.length === 1 && !values.some(commonClaim))) return [];
    const holds = values.slice(0, 3).map(quote).join(', ');
    return [
      `${ignores} It holds ${holds}. If that decides who gets the seats, say how: ${offerFor(header, column, values.at(-1)!)}.`,
    ];
  });
  const seats = header.first('seats');
  const vague = header.samples
    .of(seats)
    .filter((text) => /^(?:n\W?a\W?|null)$/i.test(text) && !header.mapped?.hasValues(seats));
  const zeros = vague.map(
    (text) =>
      `${header.place}: ${header.nameOf(seats)} ${quote(text)} is taken as 0. If the number is only not known, fill it in.`,
  );
  return [...misses, ...doubts, ...zeros];
}

/** A name restricts nothing: without `requires`, anyone can have such a seat. */
export function unrestrictedByName(lines: readonly SeatLine[]): string[] {
  const isForWomen = (name: string): boolean =>
    /\b(?:female|women|girls)[ -]only\b|^(?:female|women|girls)$/i.test(name);
  return lines
    .filter(
      ({ row }) =>
        row.requires === '' && !row.onlyFor && (isForWomen(row.pool) || isForWomen(row.title || row.programme)),
    )
    .slice(0, 1)
    .map(
      ({ row, place }) =>
        `${place}: ${describePool(row)} requires nothing, so anyone can have its seats. If they are for women, give it a tag in a column "requires".`,
    );
}
