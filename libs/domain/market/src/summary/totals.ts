import type { Applicant } from '../applicant';
import { categoryKey, OPEN } from '../category';
import { programmeIn } from '../choice-table';
import { typeKey } from '../horizontal-type';
import type { Programme } from '../programme';
import { tagKey } from '../requirement';
import type { MatrixRow } from '../row-index';
import { SeatMatrix } from '../seat-matrix';
import type { Listing } from './listing';
import { Line, Tally, type Total } from './tally';

/** Whatever is known of a market. */
export interface MarketParts {
  readonly seats?: SeatMatrix;
  readonly applicants?: readonly Applicant[];
  /** The codes of her choices, by index in `applicants`. */
  readonly codesOf?: (applicant: number) => Uint32Array;
}

export interface Totals extends Omit<Total, 'name'> {
  readonly programmes: number | null;
  readonly choices: number | null;
  /** The applicants who have a choice. */
  readonly lists: number | null;
  /** A programme that names no institute is its own. */
  readonly institutes: Listing<Total>;
  readonly categories: Listing<Total>;
  /** A type's seats are those reserved for it, and those of the rows that are only for it. */
  readonly types: Listing<Total>;
  /** A tag's seats are those of the rows that ask for it. */
  readonly tags: Listing<Total>;
  /** The plain `rank` column has an empty name. */
  readonly meritLists: Listing<Total>;
}

type Tallies = Record<'institutes' | 'categories' | 'types' | 'tags' | 'meritLists', Tally> & { readonly all: Line };

/** Rows that admit the same applicants. `forHolders` are the lines that count only those who have that type or tag. */
interface Terms {
  readonly row: MatrixRow;
  readonly forAll: Set<Line>;
  readonly forHolders: Set<Line>;
}

/** Applicants who are alike in all that seats ask of them. A national roll has a few thousand kinds. */
interface Kind {
  readonly applicant: Applicant;
  count: number;
}

export function totalsOf({ seats, applicants, codesOf }: MarketParts): Totals {
  const tallies: Tallies = {
    all: new Line(''),
    institutes: new Tally(),
    categories: new Tally(categoryKey),
    types: new Tally(typeKey),
    tags: new Tally(tagKey),
    meritLists: new Tally(),
  };
  const matrix = seats ?? new SeatMatrix([]);
  const terms = countSeats(matrix, tallies);
  for (const kind of kindsIn(applicants ?? [])) countKind(kind, matrix, terms, tallies);
  const chosen = applicants && codesOf && countChoices(applicants.length, codesOf, matrix, tallies.institutes);

  const given = { seats: !!seats, applicants: !!applicants, eligible: !!seats && !!applicants };
  return {
    programmes: seats?.programmes.length ?? null,
    seats: seats ? tallies.all.seats : null,
    applicants: applicants?.length ?? null,
    eligible: given.eligible ? tallies.all.eligible : null,
    ...(chosen ?? { choices: null, lists: null }),
    institutes: tallies.institutes.listing({ ...given, applicants: !!chosen }),
    categories: tallies.categories.listing(given),
    types: tallies.types.listing(given),
    tags: tallies.tags.listing(given),
    meritLists: tallies.meritLists.listing(given),
  };
}

/** Returns the terms of the rows that have seats, by merit list. */
function countSeats({ index, programmes }: SeatMatrix, tallies: Tallies): Map<string, Map<string, Terms>> {
  const byList = new Map<string, Map<string, Terms>>();
  for (const row of index.rows.filter(({ listed }) => listed)) {
    const forAll = [
      tallies.all,
      tallies.institutes.of(instituteOf(programmes[row.programmeIndex]!)),
      tallies.categories.of(row.category),
      tallies.meritLists.of(row.meritList),
    ];
    const asked = (gate: 'requires' | 'onlyFor', tally: Tally): Line[] =>
      row.gate[gate].flat().flatMap(({ tag, wanted }) => (wanted ? [tally.of(tag)] : []));
    const kept = new Map(Object.entries(row.reserves).map(([type, count]) => [tallies.types.of(type), count]));
    for (const line of [...asked('onlyFor', tallies.types), ...asked('requires', tallies.tags)])
      kept.set(line, row.seats);
    for (const line of forAll) line.seats += row.seats;
    for (const [line, count] of kept) line.seats += count;
    if (row.seats === 0) continue;

    const onList = byList.get(row.meritList) ?? byList.set(row.meritList, new Map()).get(row.meritList)!;
    const key = `${row.gate.index} ${row.category}`;
    const terms = onList.get(key) ?? onList.set(key, { row, forAll: new Set(), forHolders: new Set() }).get(key)!;
    for (const line of forAll) terms.forAll.add(line);
    for (const [line, count] of kept) if (count > 0) terms.forHolders.add(line);
  }
  return byList;
}

function instituteOf({ id, institute, title }: Programme): string {
  return institute === id && title ? `${title} (${id})` : institute;
}

function kindsIn(applicants: readonly Applicant[]): Iterable<Kind> {
  const kinds = new Map<string, Kind>();
  for (const applicant of applicants) {
    const { category, horizontal, tags, ranks } = applicant;
    let key = `${category ?? ''}\n${horizontal.join(';')}\n${tags.join(';')}`;
    for (const list in ranks) key += `\n${list}`;
    (kinds.get(key) ?? kinds.set(key, { applicant, count: 0 }).get(key)!).count++;
  }
  return kinds.values();
}

function countKind(kind: Kind, seats: SeatMatrix, terms: Map<string, Map<string, Terms>>, tallies: Tallies): void {
  const { applicant, count } = kind;
  const lists = Object.keys(applicant.ranks);
  const hers = new Set([
    tallies.categories.of(applicant.category ?? OPEN),
    ...applicant.horizontal.flatMap(withOuterTypes).map((type) => tallies.types.of(type)),
    ...applicant.tags.map((tag) => tallies.tags.of(tag)),
    ...lists.map((list) => tallies.meritLists.of(list)),
  ]);
  for (const line of hers) line.applicants += count;

  const own = seats.categoryIndex(applicant.category ?? OPEN);
  const credentials = seats.index.gates.credentialsOf(applicant);
  const admit = (line: Line): void => {
    if (line.lastCounted !== kind) line.eligible += count;
    line.lastCounted = kind;
  };
  for (const list of lists) {
    for (const { row, forAll, forHolders } of terms.get(list)?.values() ?? []) {
      if (!credentials.passes(row.gate.index) || (row.categoryIndex !== 0 && row.categoryIndex !== own)) continue;
      forAll.forEach(admit);
      for (const line of forHolders) if (hers.has(line)) admit(line);
    }
  }
}

function withOuterTypes(type: string): string[] {
  return type.split('/').map((_, depth, path) => path.slice(0, depth + 1).join('/'));
}

function countChoices(
  applicants: number,
  codesOf: (applicant: number) => Uint32Array,
  { programmes }: SeatMatrix,
  institutes: Tally,
): Pick<Totals, 'choices' | 'lists'> {
  const lines = programmes.map((programme) => institutes.of(instituteOf(programme)));
  let [choices, lists] = [0, 0];
  for (let applicant = 0; applicant < applicants; applicant++) {
    const codes = codesOf(applicant);
    choices += codes.length;
    lists += Math.sign(codes.length);
    for (let at = 0; at < codes.length; at++) {
      const line = lines[programmeIn(codes[at]!)];
      if (!line || line.lastCounted === applicant) continue;
      line.lastCounted = applicant;
      line.applicants++;
    }
  }
  return { choices, lists };
}
