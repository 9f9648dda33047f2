import { InputError, type Market } from '@avantan/market';
import { Findings } from '../findings';
import type { Fit } from '../grid';
import { ROLL_LIMIT } from '../limits';
import { problemsIn, readGrid } from '../read-grid';
import { type MarketRules, readMarket } from '../read-market';
import type { Source } from '../source';

export function textSource(name: string, text: string | Uint8Array): Source {
  return { name, bytes: () => [typeof text === 'string' ? Buffer.from(text) : text] };
}

export function csv(...lines: string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

export type Texts = Partial<Record<'seats' | 'applicants' | 'choices' | 'held', string | Uint8Array>>;

const USUAL = {
  seats: csv('programme,category,seats', 'P1,OPEN,1', 'P1,SC,1', 'P2,OPEN,1'),
  applicants: csv('applicant,rank,category', 'a,1,', 'b,2,SC'),
  choices: csv('applicant,preference,programme'),
};

/** Reads a market in which the files that a test leaves out are small and sound. */
export function readTexts(texts: Texts, rules?: Partial<MarketRules>): Promise<{ market: Market; warnings: string[] }> {
  const { seats, applicants, choices, held } = { ...USUAL, ...texts };
  return readMarket(
    {
      seats: textSource('seats.csv', seats),
      applicants: textSource('applicants.csv', applicants),
      choices: textSource('choices.csv', choices),
      held: held === undefined ? undefined : textSource('held.csv', held),
    },
    { lending: 'all', counting: 'one-to-all', tieSeed: null, ...rules },
  );
}

/** Each row as its line and its cells. The table is taken to begin at a row with several cells. */
export async function readRows(input: string | Uint8Array | Source, fit: Fit = (cells) => Number(cells.length > 1)) {
  const source = typeof input === 'string' || input instanceof Uint8Array ? textSource('f.csv', input) : input;
  const [rows, findings] = [[] as unknown[][], new Findings()];
  const problems = await readGrid(source, { fit, limit: ROLL_LIMIT }, findings, (cells, line) =>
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
