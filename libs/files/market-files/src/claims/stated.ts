import { type Header, type Row, type Statement, statementsIn, statementsText } from '@avantan/tables';

/** In the name of a column, as in `tag:state:*`, it stands for each cell's text. */
export const ANY = '*';

export function namesOf(kind: string, statements: readonly Statement[]): string[] {
  return statements.filter((statement) => statement.kind === kind).map(({ name }) => name);
}

/** Takes the columns in which the map gives some value a meaning of one of these kinds. Returns them. */
export function takeExplained(header: Header, kinds: readonly string[]): number[] {
  return [...header.cells.keys()].filter((column) => {
    const statements = header.mapped?.statementsOf(column).filter(({ kind }) => kinds.includes(kind)) ?? [];
    const meanings = new Set(statements.map((statement) => statementsText([statement])));
    if (meanings.size > 0) header.take(column, [...meanings].join(' or '));
    return meanings.size > 0;
  });
}

export function withValue(statements: readonly Statement[], text: string): Statement[] {
  return statements.map(({ kind, name }) => ({ kind, name: name.replace(ANY, () => text) }));
}

/** Reads the columns that are named like `type:*`, for these kinds. */
export function valueReader(header: Header, kinds: readonly string[]): (row: Row) => Statement[] {
  const columns = header.cells.flatMap((cell, index) => {
    const statements = cell.includes(ANY) ? statementsIn(cell, kinds) : undefined;
    return statements ? [{ index: header.take(index, cell), statements }] : [];
  });
  return (row) =>
    columns.flatMap(({ index, statements }) =>
      row.isNone(index) || row.isExplained(index) ? [] : withValue(statements, row.words(index)),
    );
}
