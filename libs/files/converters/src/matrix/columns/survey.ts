import { quote } from '@avantan/market';
import { type Header, isSumLabel } from '@avantan/tables';
import { type Cells, hasKnownLabel, isMappedAsLabels, type LabelColumn, labelColumn } from './label-columns';
import type { NameColumns } from './name-columns';
import { holdsCounts, type NumberColumn, numberColumn } from './number-columns';
import { mappedCells } from '../sheet/read-matrix';
import type { Sheet } from '../sheet/sheet';
import { has } from '../labels/terms';

/** The columns that do not name the programme, sorted by what their cells hold. */
export interface Survey {
  readonly numbers: readonly NumberColumn[];
  readonly labels: readonly LabelColumn[];
  readonly doubts: readonly string[];
}

type Rows = readonly (readonly string[])[];

const MOST_SHOWN = 12;

/** If such a column differs within a programme, to ignore it would put seats together that are kept apart. */
const DIVIDES = /quota|pool|gender|region|horizontal|reservation/;

export function survey({ header, parts, body, lexicon }: Sheet, names: NameColumns): Survey {
  const rows = body.map((row) => mappedCells(header, row)!);
  const cellsOf = (index: number): Cells => ({
    written: body.map(({ cells }) => cells[index] ?? ''),
    mapped: rows.map((cells) => cells[index] ?? ''),
  });
  const [numbers, texts] = [[] as NumberColumn[], [] as LabelColumn[]];
  for (const index of header.ignored()) {
    const cells = cellsOf(index);
    const column = isMappedAsLabels(header, index) ? undefined : numberColumn(header, index, parts, lexicon);
    const isKnown = column?.phrases
      .slice(-1)
      .some(({ terms, rest }) => rest === '' && has(terms, 'category', 'stated'));
    if (column?.phrases.length && (isKnown || holdsCounts(cells.mapped)))
      numbers.push({ ...column, isEmpty: !cells.mapped.some(Boolean) });
    else if (header.cells[index] !== '' || cells.written.some(Boolean))
      texts.push(labelColumn(header, index, cells, lexicon));
  }

  const programmes = rowsByProgramme(rows, names);
  const isDivided = programmes.some(({ length }) => length > 1);
  const varies = ({ index }: LabelColumn): boolean =>
    programmes.some((own) => own.some((cells) => cells[index] !== own[0]![index]));
  const isWide = numbers.some(({ phrases }) => phrases.some(({ terms }) => has(terms, 'category')));
  const isKnown = (column: LabelColumn): boolean => hasKnownLabel(column) && (isDivided || (column.isNamed && !isWide));
  const isLabels = (column: LabelColumn): boolean =>
    isMappedAsLabels(header, column.index) ||
    (header.mapped?.statementsOf(column.index).length ?? 0) > 0 ||
    isKnown(column) ||
    ((column.isNamed || DIVIDES.test(header.words[column.index]!)) && varies(column)) ||
    (column.isNamed && !isWide && numbers.length === 1 && !texts.some(isKnown));
  const labels = texts.filter(isLabels);
  if (labels.length === 0 && isDivided) names.preferChoiceCode();

  const isLeft = ({ index }: { index: number }): boolean => !names.groups.flat().includes(index);
  const ignored = texts.filter((column) => !labels.includes(column)).filter(isLeft);
  refuseNameless(
    header,
    ignored.map(({ index }) => index),
  );
  return {
    numbers: numbers.filter(isLeft),
    labels,
    doubts: ignored.map((column) => ignores(header, column.index, labels.length > 0 && varies(column))),
  };
}

function refuseNameless(header: Header, ignored: readonly number[]): void {
  const nameless = ignored.filter((index) => ['', `column ${index + 1}`].includes(header.cells[index]!));
  const messages = nameless.slice(0, MOST_SHOWN).map((index) => {
    const offers = ['ignored', 'seats', 'total', 'category:NAME', 'institute'].map((meaning) =>
      header.mapFor(index, meaning),
    );
    return `column ${index + 1} has no name. Name it, or say what it is: ${offers.join(' or ')}.`;
  });
  if (messages.length > 0) header.refuse(...messages);
}

function ignores(header: Header, index: number, varies: boolean): string {
  const start = `column ${quote(header.nameOf(index))} is ignored`;
  return varies
    ? `${start}, though it differs within a programme. If it keeps seats apart, say so: ${header.mapFor(index, 'pool')}.`
    : `${start}, as it holds no numbers of seats.`;
}

/** A blank name can be one that is merged with the row above. */
function rowsByProgramme(rows: Rows, { groups: [institute, programme] }: NameColumns): Rows[] {
  const programmes = new Map<string, (readonly string[])[]>();
  let [place, name] = ['', ''];
  for (const cells of rows) {
    const textOf = (columns: readonly number[]): string =>
      columns
        .map((column) => cells[column] ?? '')
        .join('\n')
        .trim();
    const own = textOf(programme);
    if (own === '' ? cells.some(isSumLabel) : isSumLabel(own)) continue;
    [place, name] = [textOf(institute) || place, own || name];
    const key = `${place}\0${name}`;
    (programmes.get(key) ?? programmes.set(key, []).get(key)!).push(cells);
  }
  return [...programmes.values()];
}
