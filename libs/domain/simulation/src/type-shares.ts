import {
  isWithin,
  meets,
  overlapAmong,
  parseTypes,
  type Requirement,
  type SeatMatrix,
  type SeatRow,
  slotsByKey,
  typeKey,
  typesGivenBy,
} from '@avantan/market';
import { sumOf, type Weighted } from './random';
import { seatsInRows } from './seat-count';

/** Seats for the disabled have far fewer claimants than their share of all seats suggests. */
const PWD_TAKE_UP = 0.25;

/** The types that one applicant discloses. */
type Claims = readonly string[];

/** Each set of types is as common as the seats that are kept for it, by a reserve or by `only_for`. */
export function typeShares(seats: SeatMatrix): Weighted<Claims> {
  const kept = new Map<string, number>();
  for (const row of seats.rows) {
    for (const [claims, count] of keptSeats(row)) kept.set(claims.join(';'), (kept.get(claims.join(';')) ?? 0) + count);
  }
  const all = seatsInRows(seats.rows);
  const shares = [...kept].flatMap(([text, count]): Weighted<Claims> => {
    const keys = text.split(';');
    // One-to-all counting would refuse the roll.
    if (overlapAmong(seats.reservedTypesOf(keys))) return [];
    const takeUp = keys.some((key) => isWithin(key, 'pwd')) ? PWD_TAKE_UP : 1;
    return [[keys.map((key) => seats.index.namedTypes.get(key)!), (count / all) * takeUp]];
  });
  return [[[], 1 - sumOf(shares)], ...shares];
}

/** By type keys. A seat under a reserve is for someone who has its type and also passes the row's `only_for`. */
function keptSeats({ onlyFor = '', reserves, seats }: SeatRow): Weighted<Claims> {
  const requirement = parseTypes(onlyFor);
  const ways = waysThrough(requirement);
  const reserved = [...slotsByKey(reserves)].map(([type, count]) => [[type], count] as const);
  const parts: Weighted<Claims> = onlyFor && seats > 0 ? [...reserved, [[], seats - sumOf(reserved)]] : reserved;
  return parts
    .flatMap(([types, count]) => ways.map((way) => [innermost([...way, ...types]), count / ways.length] as const))
    .filter(([claims]) => claims.length > 0 && meets(requirement, typesGivenBy(claims)));
}

/** Each has one type from every clause. Between them they use every alternative, though not every combination. */
function waysThrough(requirement: Requirement): Claims[] {
  const clauses = requirement
    .map((clause) => clause.filter(({ wanted }) => wanted).map(({ tag }) => typeKey(tag)))
    .filter((types) => types.length > 0);
  const length = Math.max(1, ...clauses.map((types) => types.length));
  return Array.from({ length }, (_, way) => clauses.map((types) => types[way % types.length]!));
}

/** `pwd/blind` gives `pwd`, so she need not claim both. */
function innermost(keys: Claims): Claims {
  return [...new Set(keys)].filter((key) => !keys.some((other) => other !== key && isWithin(other, key))).sort();
}
