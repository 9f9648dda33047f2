import { InputError } from '@avantan/market';
import { type MapLine, Mapping, readText, sizeInWords, type Source, type Vocabulary } from '@avantan/tables';
import { LARGEST_MAP } from './limits';
import { PEOPLE_COLUMNS } from './roll/people-reader';

/** Of what a column or a value can state. */
export const STATEMENT_KINDS = ['category', 'type', 'tag', 'reserve', 'pool', 'programme'];

const VOCABULARY: Vocabulary = {
  files: ['seats', 'applicants', 'ranks', 'choices', 'held', 'allotments'],
  columns: [
    ...[
      'applicant',
      'rank',
      'category',
      'horizontal',
      'tags',
      'preference',
      'choices',
      'programme',
      'title',
      'aliases',
      'institute',
    ],
    ...['branch code', 'branch name', 'institute code', 'institute name', 'seats', 'total', 'pool', 'requires'],
    ...['only_for', 'merit_list', 'try_order', 'dereserved', 'from_pool', 'from_category', 'region', 'gender'],
    ...PEOPLE_COLUMNS,
  ],
  families: /^(?:rank ?:.+|(?:choice|institute) \d{1,9})$/,
  kinds: STATEMENT_KINDS,
};

/** Each part is a rule, or a file with a rule on each line. Throws an `InputError`. */
export async function readMap(parts: readonly (string | Source)[]): Promise<Mapping> {
  const lines: MapLine[] = [];
  for (const part of parts) {
    if (typeof part === 'string') lines.push(...linesOf(part, () => '--map'));
    else lines.push(...linesOf(await textOf(part), (line) => `${part.name}:${line}`));
  }
  return Mapping.parse(lines, VOCABULARY);
}

async function textOf(source: Source): Promise<string> {
  const text = await readText(source, LARGEST_MAP, () => undefined);
  if (text !== undefined) return text;
  throw new InputError([
    `${source.name}: a map has at most ${sizeInWords(LARGEST_MAP)}. Check that it is the right file.`,
  ]);
}

function linesOf(text: string, placeOf: (line: number) => string): MapLine[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, at) => ({ text: withoutOption(line.trim()), place: placeOf(at + 1) }))
    .filter(({ text }) => text !== '' && !text.startsWith('# '));
}

/** Messages print a rule as an option, and people paste it into a file or a form as it stands. */
function withoutOption(line: string): string {
  const [, quote, rule = line] = /^(?:--map +)?(["'])(.*)\1\.?$/.exec(line) ?? [];
  return quote === "'" ? rule.replaceAll("'\\''", "'") : rule;
}
