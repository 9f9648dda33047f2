import { isWithin, NATIONAL_CATEGORIES, quote, type SeatRow, tidyType, typeKey } from '@avantan/market';
import type { Findings, Header } from '@avantan/tables';
import { commonClaimIn } from '../claims/claim-names';
import { KnownClaims } from '../claims/known-claims';
import { rowKey } from './repeated-rows';
import type { SeatLine } from './seat-line';

/** A row such as `OPEN (PwD)` is no category: nobody is of it, so its seats would stay vacant. `isStated` spares the map's. */
export function findReserveRows(
  lines: readonly SeatLine[],
  header: Header,
  isStated: (category: string) => boolean,
  { warnings }: Findings,
): readonly SeatLine[] {
  const names = [...new Set(lines.map(({ row }) => row.category))];
  const suspects = names.filter((name) => !isStated(name) && commonClaimIn(name));
  if (suspects.length === 0) return lines;
  const categories = new Set([...NATIONAL_CATEGORIES, ...names.filter((name) => !suspects.includes(name))]);
  const known = new KnownClaims([...categories], Object.keys(lines[0]!.row.reserves));
  const meanings = new Map(suspects.map((name) => [name, known.compound(name)]));

  let isWarned = false;
  return lines.map((line) => {
    const text = line.row.category;
    const { category, claims: [part, other] = [] } = meanings.get(text) ?? {};
    if (category === undefined || !part || other || line.part) return line;
    if (!isWarned)
      warnings.push(
        `${line.place}: ${quote(text)} is taken as further seats of ${category}, reserved for ${part.name}; and so is each row like it. ` +
          `If it is a category of its own: ${header.mapFor(header.firsts('category')[0]!, `category:${text}`, text)}.`,
      );
    isWarned = true;
    return { ...line, row: { ...line.row, category }, part };
  });
}

/** Puts each row of a reserve into the row of its category. */
export function foldReserveRows(lines: readonly SeatLine[], { problems }: Findings): readonly SeatLine[] {
  if (!lines.some(({ part }) => part)) return lines;
  const groups = new Map<string, SeatLine[]>();
  for (const line of lines) groups.set(rowKey(line.row), [...(groups.get(rowKey(line.row)) ?? []), line]);

  return [...groups.values()].map((group) => {
    const whole = group.find(({ part }) => !part);
    const base = whole ?? group[0]!;
    let row: SeatRow = whole?.row ?? { ...base.row, seats: 0, reserves: {} };
    const outerFirst = group
      .filter(({ part }) => part)
      .sort((one, other) => one.part!.name.length - other.part!.name.length);
    for (const { row: more, part, place } of outerFirst) {
      if (termsOf(more) !== termsOf(base.row) || Object.values(more.reserves).some(Boolean))
        problems.add(
          `${place}: these seats are a reserve inside the row at ${base.place}, but have terms or reserves of their own. Give them a pool of their own, with only_for.`,
        );
      row = withReserve(row, part!.name, more.seats, part!.kind === 'type');
    }
    const aliases = [...new Set(group.flatMap((line) => line.row.aliases ?? []))];
    return { ...base, row: aliases.length > 0 ? { ...row, aliases } : row };
  });
}

/** An outer reserve includes the inner ones, so further seats raise it too. */
export function withReserve(row: SeatRow, type: string, seats: number, areFurther: boolean): SeatRow {
  const own = Object.keys(row.reserves).find((name) => typeKey(name) === typeKey(type)) ?? tidyType(type);
  const grows = (name: string): boolean => name === own || (areFurther && isWithin(typeKey(type), typeKey(name)));
  const reserves = Object.entries({ [own]: 0, ...row.reserves }).map(
    ([name, count]) => [name, count + (grows(name) ? seats : 0)] as const,
  );
  return { ...row, seats: row.seats + (areFurther ? seats : 0), reserves: Object.fromEntries(reserves) };
}

function termsOf({ requires, onlyFor, meritList }: SeatRow): string {
  return [requires, onlyFor, meritList].join('\n');
}
