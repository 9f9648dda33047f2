import { type Cell, Findings, readGrid, type Rows, type Source } from '@avantan/tables';
import { ROLL_LIMIT } from '../limits';

const TEXT_COLUMNS = ['applicant', 'programme', 'pool', 'category', 'dereserved', 'from_pool', 'from_category'];

/** The rows that an allotments.csv or a seat-status.csv was written from, for writing them in another format. */
export async function resultRows(source: Source): Promise<Rows> {
  const rows: Cell[][] = [];
  await readGrid(source, { fit: () => 1, limit: ROLL_LIMIT }, new Findings(), (cells) => {
    const isText = (column: number): boolean => !rows[0] || TEXT_COLUMNS.includes(String(rows[0][column]));
    rows.push(cells.map((cell, column) => (isText(column) || cell === '' ? cell : Number(cell))));
  });
  return rows;
}
