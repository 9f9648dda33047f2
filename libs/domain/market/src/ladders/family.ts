import type { MatrixRow } from '../row-index';

/** A way for seats to go from one row to another. One that is off carries them only to keep a guarantee. */
export interface Link<Row = MatrixRow> {
  readonly source: Row;
  readonly heir: Row;
  readonly isOn: boolean;
}

/** Rows that links join. No seat passes between two families, so each is placed by itself. */
export interface Family {
  /** In file order. */
  readonly rows: readonly MatrixRow[];
  /** In order of precedence, from each row's link to itself on. They name a row by its place in `rows`. */
  readonly links: readonly Link<number>[];
}

/** `others` are members that no link need reach. */
export function familyOf(links: readonly Link[], others: readonly MatrixRow[] = []): Family {
  const members = new Set([...links.flatMap(({ source, heir }) => [source, heir]), ...others]);
  const rows = [...members].sort((one, other) => one.position - other.position);
  const places = new Map(rows.map((row, place) => [row, place]));
  return {
    rows,
    links: [
      ...rows.flatMap(({ seats }, place) => (seats > 0 ? [{ source: place, heir: place, isOn: true }] : [])),
      ...links.map(({ source, heir, isOn }) => ({ source: places.get(source)!, heir: places.get(heir)!, isOn })),
    ],
  };
}

export function familiesIn(links: readonly Link[]): Family[] {
  const parents = new Map<MatrixRow, MatrixRow>();
  const rootOf = (row: MatrixRow): MatrixRow => {
    while (parents.has(row)) row = parents.get(row)!;
    return row;
  };
  for (const { source, heir } of links) if (rootOf(source) !== rootOf(heir)) parents.set(rootOf(source), rootOf(heir));

  const byRoot = new Map<MatrixRow, Link[]>(links.map(({ heir }) => [rootOf(heir), []]));
  for (const link of links) byRoot.get(rootOf(link.heir))!.push(link);
  return [...byRoot.values()].map((joined) => familyOf(joined));
}
