import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { number } from '../language/format';

interface Props {
  readonly label: string;
  readonly head: readonly string[];
  /** The columns from this one on hold figures. */
  readonly figuresFrom?: number;
  /** Null shows as a dash. Text in place of a row is a heading for the rows below it. */
  readonly rows: readonly (readonly ReactNode[] | string)[];
}

/** On a narrow screen it scrolls by itself, and the page does not. */
export function DataTable({ label, head, figuresFrom = head.length, rows }: Props): ReactNode {
  const align = (column: number): string | undefined => (column >= figuresFrom ? 'figure' : undefined);
  return (
    <div className="table-frame" role="group" aria-label={label} tabIndex={0}>
      <Table horizontalSpacing={6}>
        <Table.Thead>
          <Table.Tr>
            {head.map((name, column) => (
              <Table.Th key={column} className={align(column)}>
                {name}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((cells, row) => (
            <Table.Tr key={row}>
              {typeof cells === 'string' ? (
                <Table.Th colSpan={head.length} className="subheading">
                  {cells}
                </Table.Th>
              ) : (
                cells.map((cell, column) => (
                  <Table.Td key={column} className={align(column)}>
                    {typeof cell === 'number' ? number(cell) : (cell ?? '–')}
                  </Table.Td>
                ))
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
