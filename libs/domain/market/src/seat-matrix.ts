import { categoryKey, NATIONAL_CATEGORIES } from './category';
import { Eligibility } from './eligibility';
import { tidyType, typeKey, typesGivenBy } from './horizontal-type';
import type { Pool, Programme } from './programme';
import { parseRequirement, type Requirement } from './requirement';
import { RowIndex } from './row-index';
import type { PoolRef, Seat, SeatRow } from './seat-row';

/** Seat rows, indexed. Programmes, pools and categories are numbered for the code that runs on typed arrays. */
export class SeatMatrix {
  /** As given, but with one spelling for each category. */
  readonly rows: readonly SeatRow[];
  readonly programmes: readonly Programme[];
  readonly pools: readonly Pool[];
  /** The national ones first, so `OPEN` has index 0. */
  readonly categories: readonly string[];
  /** Every type that has a column, by key, with its spelling. */
  readonly types: ReadonlyMap<string, string>;
  readonly meritLists: readonly string[];
  readonly eligibility: Eligibility;

  private readonly programmesById = new Map<string, Programme>();
  private readonly categoryIndexes = new Map(NATIONAL_CATEGORIES.map((name, index) => [name, index]));
  private readonly requirements = new Map<string, Requirement>();
  private readonly reservedTypes: ReadonlySet<string>;
  private rowIndex?: RowIndex;

  constructor(rows: readonly SeatRow[]) {
    const categories = [...NATIONAL_CATEGORIES];
    for (const { category } of rows) {
      const key = categoryKey(category);
      if (!this.categoryIndexes.has(key)) this.categoryIndexes.set(key, categories.push(category) - 1);
    }
    this.categories = categories;
    this.rows = rows.map((row) => {
      const category = this.category(row.category)!;
      return category === row.category ? row : { ...row, category };
    });

    const pools: Pool[] = [];
    const meritLists = new Set<string>();
    for (const [id, programmeRows] of groupBy(this.rows, (row) => row.programme)) {
      const first = pools.length;
      for (const poolRows of groupBy(programmeRows, (row) => row.pool).values()) {
        pools.push(this.toPool(pools.length, poolRows));
        for (const { meritList } of poolRows) meritLists.add(meritList);
      }
      const aliases = [...new Set(programmeRows.flatMap((row) => row.aliases ?? []))];
      this.programmesById.set(id, {
        index: this.programmesById.size,
        id,
        institute: programmeRows.find((row) => row.institute)?.institute ?? id,
        title: programmeRows.find((row) => row.title)?.title ?? null,
        ...(aliases.length > 0 && { aliases }),
        pools: pools.slice(first),
      });
    }
    this.pools = pools;
    this.programmes = [...this.programmesById.values()];
    this.meritLists = [...meritLists];
    this.eligibility = new Eligibility(pools);

    const [columns, reserved] = [new Set<string>(), new Set<string>()];
    for (const { reserves } of rows) {
      for (const type in reserves) {
        columns.add(type);
        if (reserves[type]! > 0) reserved.add(type);
      }
    }
    this.types = new Map([...columns].map((type) => [typeKey(type), tidyType(type)]));
    this.reservedTypes = new Set([...reserved].map(typeKey));
  }

  /** @internal */
  get index(): RowIndex {
    return (this.rowIndex ??= new RowIndex(this));
  }

  programme(id: string): Programme | undefined {
    return this.programmesById.get(id);
  }

  pool({ programme, pool }: PoolRef): Pool | undefined {
    return this.programme(programme)?.pools.find(({ name }) => name === pool);
  }

  row(seat: Seat): SeatRow | undefined {
    return this.pool(seat)?.rows[this.categoryIndex(seat.category) ?? -1];
  }

  categoryIndex(name: string): number | undefined {
    return this.categoryIndexes.get(name) ?? this.categoryIndexes.get(categoryKey(name));
  }

  /** A category's name as output spells it. */
  category(name: string): string | undefined {
    return this.categories[this.categoryIndex(name) ?? -1];
  }

  /** The keys of the types that these claims give and that some row reserves a seat for, sorted. */
  reservedTypesOf(claims: readonly string[]): string[] {
    if (claims.length === 0) return [];
    return [...typesGivenBy(claims)].filter((type) => this.reservedTypes.has(type)).sort();
  }

  private toPool(index: number, rows: readonly SeatRow[]): Pool {
    const { programme, pool, requires, meritList } = rows[0]!;
    if (!this.requirements.has(requires)) this.requirements.set(requires, parseRequirement(requires));
    return {
      index,
      programme,
      name: pool,
      requirement: this.requirements.get(requires)!,
      meritList,
      rows: this.categories.map((category) => rows.find((row) => row.category === category)),
    };
  }
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
