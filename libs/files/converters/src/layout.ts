import { InputError } from '@avantan/market';
import { MARKET_GLOSSARY, nationalCategoryMeant } from '@avantan/market-files';
import { ABSENT, Findings, Header, type Source, TOP_ROWS } from '@avantan/tables';
import { convertJosaa, type PwdForm } from './josaa/convert-josaa';
import { josaaFit } from './josaa/josaa-columns';
import type { Conversion } from './matrix/conversion';
import { convertMatrix } from './matrix/convert-matrix';
import { matrixFit, programmeColumn } from './matrix/matrix-columns';
import { hasNumbers, readMatrix } from './matrix/read-matrix';

export const CONVERTED_LAYOUTS = ['josaa', 'matrix'] as const;

export type ConvertedLayout = (typeof CONVERTED_LAYOUTS)[number];

const PWD_NOTE =
  'PwD seats were made a floor within each category (reserve:PwD). JoSAA keeps them apart, as seats of their ' +
  'own: for that, use --pwd separate.';

/** Which reader a file of seats is for. In any doubt it is `seats`, whose reader then says what is wrong. */
export async function layoutOf(source: Source): Promise<'seats' | ConvertedLayout> {
  if (source.isVerbatim) return 'seats';
  const isOurs = (cells: readonly string[]): boolean =>
    !new Header(cells, '', MARKET_GLOSSARY, { kind: 'seats', map: source.map })
      .firsts('programme', 'category', 'seats')
      .includes(ABSENT);
  const fit = (cells: readonly string[]): number => Math.max(Number(isOurs(cells)), josaaFit(cells), matrixFit(cells));
  try {
    const { above, first, below } = await readMatrix(source, fit, new Findings());
    const top = [...above, first, ...below].slice(0, TOP_ROWS).map(({ cells }) => cells);
    if (top.some(isOurs)) return 'seats';
    if (top.some((cells) => josaaFit(cells) === 1)) return 'josaa';
    const isMatrix = (cells: readonly string[]): boolean =>
      !hasNumbers(cells) && programmeColumn(cells) !== ABSENT && cells.some(nationalCategoryMeant);
    return top.some(isMatrix) ? 'matrix' : 'seats';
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
