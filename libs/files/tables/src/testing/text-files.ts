import { InputError } from '@avantan/market';
import { Findings } from '../findings';
import type { Fit } from '../read/grid';
import { problemsIn, readGrid } from '../read/read-grid';
import type { Source } from '../source';

const LIMIT = { bytes: 2 ** 30, rows: 5_000_000, cells: 100_000_000 };

export function textSource(name: string, text: string | Uint8Array): Source {
  return { name, bytes: () => [typeof text === 'string' ? Buffer.from(text) : text] };
}

export function csv(...lines: string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** Each row as its line and its cells. The table is taken to begin at a row with several cells. */
export async function readRows(input: string | Uint8Array | Source, fit: Fit = (cells) => Number(cells.length > 1)) {
  const source = typeof input === 'string' || input instanceof Uint8Array ? textSource('f.csv', input) : input;
  const [rows, findings] = [[] as unknown[][], new Findings()];
  const problems = await readGrid(source, { fit, limit: LIMIT }, findings, (cells, line) =>
    rows.push([line, ...cells]),
  ).then(
    () => [],
    (error) => problemsIn(error, source),
  );
  return { rows, problems, warnings: findings.warnings };
}

export async function problemsOf(work: Promise<unknown>): Promise<readonly string[]> {
  try {
    await work;
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}
