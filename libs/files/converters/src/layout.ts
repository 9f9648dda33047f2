import { InputError } from '@avantan/market';
import { isOpenByAnotherName } from '@avantan/market-files';
import { ABSENT, Findings, type Fit, type Source, TOP_ROWS } from '@avantan/tables';
import { convertJosaa, type PwdForm } from './josaa/convert-josaa';
import { isGenderPool, josaaFit } from './josaa/josaa-columns';
import type { Conversion } from './matrix/conversion';
import { convertMatrix } from './matrix/convert-matrix';
import { withHeader } from './matrix/sheet/header-rows';
import { Lexicon } from './matrix/labels/lexicon';
import { programmeColumn } from './matrix/columns/name-columns';
import { hasNumbers, matrixOf, readTables, seatsHeader } from './matrix/sheet/read-matrix';
import { hasLineRules } from './matrix/sheet/line-rules';
import { matrixFit } from './matrix/sheet/sheet';
import { has } from './matrix/labels/terms';

export const CONVERTED_LAYOUTS = ['josaa', 'matrix'] as const;

export type ConvertedLayout = (typeof CONVERTED_LAYOUTS)[number];

/** Only our own file has these, and a converter would lose them. */
const OUR_COLUMNS = /^(?:requires|only.for|merit.list|try.order|(?:reserve|type) ?:.+)$/i;

const PWD_NOTE =
  'PwD seats were made a floor within each category (reserve:PwD). JoSAA keeps them apart, as seats of their ' +
  'own: for that, use --pwd separate.';

/** Which reader a file of seats is for. In any doubt it is `seats`, whose reader then says what is wrong. */
export async function layoutOf(source: Source): Promise<'seats' | ConvertedLayout> {
  if (source.isVerbatim) return 'seats';
  const isOurs: Fit = (cells) =>
    Number(!seatsHeader(cells, source).firsts('programme', 'category', 'seats').includes(ABSENT));
  const fits = [isOurs, josaaFit(source), matrixFit(source)];
  const fit: Fit = (cells) => Math.max(...fits.map((each) => each(cells)));
  try {
    const [table] = await readTables(source, fit, new Findings());
    const matrix = matrixOf(table!.rows, fit);
    const first = seatsHeader(matrix.first.cells, source);
    if (first.cells.some((name, column) => OUR_COLUMNS.test(name) && !first.isMapped(column))) return 'seats';
    const key = programmeColumn(first);
    const { names, parts, below } = withHeader(matrix, key, source.map);
    const hasGenderPools = [matrix.first, ...below.slice(0, TOP_ROWS)].some(({ cells }) => cells.some(isGenderPool));
    if (hasGenderPools && [first.written, names].some((cells) => josaaFit(source)(cells) === 1)) return 'josaa';
    if (hasLineRules(source)) return 'matrix';
    if (key === ABSENT || isOurs(first.written)) return 'seats';

    const lexicon = new Lexicon(source.map, names);
    const isCategory = (label: string): boolean =>
      has(lexicon.read(label).terms, 'category') || isOpenByAnotherName(label);
    const holdsCategory = (name: string, column: number): boolean =>
      (/(?:^|; )category:/.test(name) || (parts[column] ?? []).some(isCategory)) &&
      hasNumbers(below.map(({ cells }) => cells[column] ?? ''));
    return seatsHeader(names, source).cells.some(holdsCategory) ? 'matrix' : 'seats';
  } catch (error) {
    if (error instanceof InputError) return 'seats';
    throw error;
  }
}

/** `notes` tell of a default that was taken. Throws an `InputError` with all that is wrong. */
export async function convertSeats(
  layout: ConvertedLayout,
  source: Source,
  pwd?: PwdForm,
): Promise<Conversion & { readonly notes: readonly string[] }> {
  if (layout === 'josaa') return { ...(await convertJosaa(source, pwd)), notes: pwd ? [] : [PWD_NOTE] };
  if (pwd) throw new InputError([`--pwd is for the layout josaa, which has PwD columns. Leave it out for ${layout}.`]);
  return { ...(await convertMatrix(source)), notes: [] };
}
