/** Ranks end to end, each with the number of its merit list's name. A rank of 0 stands for null. */
interface RankRows {
  readonly names: readonly string[];
  readonly lists: Int32Array;
  readonly ranks: Int32Array;
  looked?: { readonly indexes: object; readonly found: readonly (number | undefined)[] };
}

const PACKED = Symbol('packed ranks');

/**
 * One applicant's stretch of rows. Where each programme ranks for itself, a record for each applicant costs more than the
 * allocation, so it is made only for those whose `ranks` someone reads.
 */
export class PackedRanks {
  private record?: Record<string, number | null>;

  constructor(
    private readonly rows: RankRows,
    private readonly start: number,
    private readonly end: number,
    private readonly keepsNulls = true,
  ) {}

  static of(owner: object): PackedRanks | undefined {
    return (owner as { [PACKED]?: PackedRanks })[PACKED];
  }

  /** Gives `owner` the field `ranks`. */
  attachTo<Owner extends object, Ranks>(owner: Owner): Owner & { readonly ranks: Ranks } {
    Object.defineProperty(owner, PACKED, { value: this });
    return Object.defineProperty(owner, 'ranks', UNPACKING) as Owner & { ranks: Ranks };
  }

  withoutNulls(): PackedRanks {
    return new PackedRanks(this.rows, this.start, this.end, false);
  }

  on(list: string): number | undefined {
    const { names, lists, ranks } = this.rows;
    for (let at = this.start; at < this.end; at++) if (names[lists[at]!] === list) return ranks[at] || undefined;
    return undefined;
  }

  /** Passes over nulls. Each list comes with its index in `indexes`, which is looked up once for all the rows. */
  forEach(
    indexes: ReadonlyMap<string, number>,
    visit: (list: string, rank: number, index: number | undefined) => void,
  ): void {
    const { rows } = this;
    const { names, lists, ranks } = rows;
    if (rows.looked?.indexes !== indexes) rows.looked = { indexes, found: names.map((name) => indexes.get(name)) };
    const { found } = rows.looked;
    for (let at = this.start; at < this.end; at++)
      if (ranks[at]) visit(names[lists[at]!]!, ranks[at]!, found[lists[at]!]);
  }

  unpack(): Record<string, number | null> {
    if (this.record) return this.record;
    const { names, lists, ranks } = this.rows;
    const record = Object.create(null) as Record<string, number | null>;
    for (let at = this.start; at < this.end; at++)
      if (ranks[at] || this.keepsNulls) record[names[lists[at]!]!] = ranks[at] || null;
    return (this.record = record);
  }
}

const UNPACKING = {
  enumerable: true,
  get(this: object): unknown {
    return PackedRanks.of(this)!.unpack();
  },
};
