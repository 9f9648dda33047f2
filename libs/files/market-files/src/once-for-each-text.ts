import { ABSENT, type Row } from '@avantan/tables';

interface Node<T> {
  next?: Map<string, Node<T>>;
  value?: T;
}

/** Millions of rows have few distinct texts in these columns, so they share what `read` makes of them. */
export function onceForEachText<T>(columns: readonly number[], read: (row: Row) => T): (row: Row) => T {
  const present = columns.filter((column) => column !== ABSENT);
  const root: Node<T> = {};
  return (row) => {
    let node = root;
    for (let at = 0; at < present.length; at++) {
      const text = row.text(present[at]!);
      const next = (node.next ??= new Map<string, Node<T>>());
      node = next.get(text) ?? next.set(text, {}).get(text)!;
    }
    return (node.value ??= read(row));
  };
}
