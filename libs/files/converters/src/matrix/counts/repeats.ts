import { counted, type Problems, quote } from '@avantan/market';
import type { GridRow, Header } from '@avantan/tables';
import type { NameColumns } from '../columns/name-columns';

interface Repeat {
  readonly programme: string;
  readonly first: GridRow;
  readonly again: GridRow;
}

/** Finds rows that give the same seats twice. Those that one column would tell apart are reported together. */
export class Repeats {
  private readonly rows = new Map<string, GridRow>();
  private readonly alike: Repeat[] = [];
  private readonly byColumn = new Map<number, Repeat[]>();
  private readonly ignored: readonly number[];

  constructor(
    private readonly header: Header,
    private readonly names: NameColumns,
    seatColumns: readonly number[],
  ) {
    const isSerial = (column: number): boolean => /^(s[lr]?|serial) ?(no|number)?$/.test(header.words[column]!);
    this.ignored = header.ignored().filter((column) => !seatColumns.includes(column) && !isSerial(column));
  }

  add(programme: string, labels: string, again: GridRow): void {
    const key = `${programme}\0${labels}`;
    const first = this.rows.get(key);
    if (!first) return void this.rows.set(key, again);
    const column = this.ignored.find((at) => (first.cells[at] ?? '') !== (again.cells[at] ?? ''));
    const list =
      column === undefined ? this.alike : (this.byColumn.get(column) ?? this.byColumn.set(column, []).get(column)!);
    list.push({ programme, first, again });
  }

  report(file: string, problems: Problems): void {
    const { header, names } = this;
    const fault = ({ programme, first, again }: Repeat): string =>
      `${file}:${again.line}: programme ${quote(programme)} is also on line ${first.line}.`;
    for (const [column, [repeat, ...more]] of this.byColumn) {
      const offers = ['institute', 'pool', 'merit_list', 'category'].map((word) => header.mapFor(column, word));
      problems.add(
        `${fault(repeat!)} Column ${quote(header.nameOf(column))} tells them apart${more.length > 0 ? `, and ${counted(more.length, 'more pair')}` : ''}. ` +
          `For two programmes, say so: ${names.offerToAdd(column)}. Else say what it is: ${offers.join(' or ')}. ` +
          `For one of several years or rounds, skip each other, as in ${header.mapFor(column, 'skipped', repeat!.first.cells[column] ?? '')}.`,
      );
    }
    for (const repeat of this.alike)
      problems.add(() => `${fault(repeat)} If they are two programmes, give them different codes or titles.`);
  }
}
