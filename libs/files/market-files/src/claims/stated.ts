import { type Header, type Statement, statementsText } from '@avantan/tables';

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
