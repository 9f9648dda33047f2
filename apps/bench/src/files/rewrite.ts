import { closeSync, existsSync, openSync, readFileSync, renameSync, writeSync } from 'node:fs';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

const LINES_IN_A_WRITE = 10_000;

interface Change {
  readonly line?: (text: string) => string;
  readonly shuffles?: boolean;
}

/** The same file in other forms. `simulate` writes no quotation marks, so commas part its cells. */
export const FORMS = {
  shuffled: { shuffles: true },
  quoted: { line: (text) => `"${text.slice(0, -1).replaceAll(',', '","')}"\r\n` },
  /** Twelve digits, like a JEE application number. */
  'long-ids': { line: (text) => text.replace(/^A(\d+)/, (_, digits: string) => `25031${digits.padStart(7, '0')}`) },
} satisfies Record<string, Change>;

/** Returns the path of the copy, which it makes if need be. */
export function inForm(path: string, form: keyof typeof FORMS): string {
  const copy = path.replace(/\.csv$/, `-${form}.csv`);
  if (existsSync(copy)) return copy;

  const { line = (text) => text, shuffles }: Change = FORMS[form];
  const bytes = readFileSync(path);
  const starts = lineStarts(bytes);
  if (shuffles) shuffle(starts.subarray(1));
  const file = openSync(`${copy}.part`, 'w');
  for (let first = 0; first < starts.length; first += LINES_IN_A_WRITE) {
    const lines = Array.from(starts.subarray(first, first + LINES_IN_A_WRITE), (start) =>
      line(bytes.toString('utf8', start, bytes.indexOf(0x0a, start) + 1)),
    );
    writeSync(file, lines.join(''));
  }
  closeSync(file);
  renameSync(`${copy}.part`, copy);
  return copy;
}

function lineStarts(bytes: Buffer): Uint32Array {
  const starts = [0];
  for (let at = 1; at < bytes.length; at++) if (bytes[at - 1] === 0x0a) starts.push(at);
  return new Uint32Array(starts);
}

function shuffle(items: Uint32Array): void {
  const random = xoroshiro128plus(1);
  for (let at = items.length - 1; at > 0; at--) {
    const other = uniformInt(random, 0, at);
    [items[at], items[other]] = [items[other]!, items[at]!];
  }
}
