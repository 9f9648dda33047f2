import type { GridRow, Source } from '@avantan/tables';

/** Text has no merged cells: a matrix saved from them has each name on its first row, and blanks below. */
export class MergedNames {
  private last: readonly string[] = [];
  private firstLine?: number;
  private readonly groups: readonly (readonly number[])[];

  /**
   * Each group is the columns of one name, such as a code and a title, and the outermost name is first. Where a name
   * is mostly written out again on each row, a blank is an oversight and stays blank.
   */
  constructor(groups: readonly (readonly number[])[], rows: readonly GridRow[]) {
    this.groups = groups
      .map((columns) => columns.filter((column) => column >= 0))
      .filter((columns) => {
        const names = rows.map(({ cells }) => columns.map((column) => cells[column] ?? '').join(''));
        const repeats = names.filter((name, at) => name !== '' && name === names[at - 1]);
        return names.filter((name) => name === '').length > repeats.length;
      });
  }

  /** Fills a blank name from the row above, unless the name around it has changed. */
  fill({ cells, line }: GridRow): string[] {
    const filled = [...cells];
    for (const group of this.groups) {
      if (group.every((column) => !cells[column]) && group.some((column) => this.last[column])) {
        for (const column of group) filled[column] = this.last[column] ?? '';
        this.firstLine ??= line;
      } else if (group.some((column) => cells[column] !== this.last[column])) break;
    }
    return (this.last = filled);
  }

  warnings({ name }: Source): string[] {
    if (this.firstLine === undefined) return [];
    return [
      `${name}:${this.firstLine}: from here on, a blank name is taken from the row above, as under a merged cell.`,
    ];
  }
}
