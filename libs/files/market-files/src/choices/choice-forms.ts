import { quote, type SeatMatrix } from '@avantan/market';
import { ABSENT, type Header, usualNames } from '@avantan/tables';
import { categoryMeant } from '../national-category';
import { instituteColumns, type ProgrammeCells, unreadInstitute } from '../programmes/programme-cells';
import type { ProgrammeFinder } from '../programmes/programme-finder';
import type { ChoiceForm } from './choice-form';
import { gridColumns, gridForm } from './grid-form';
import { type NumberedColumn, NumberedColumns, numberIn } from './numbered-columns';

/** The form that a header shows, and the columns that it is known by. */
interface Shown {
  readonly keys: readonly number[];
  readonly begin: (cells: ProgrammeCells) => ChoiceForm;
}

const LIST = usualNames('(branch |course |program(me)? )?(choices|preferences|(choice|preference) list)');

/** What can part the items of a list. Names have these too, so the one that leaves only programmes is taken. */
const SIGNS = [...';\n|>#,_/ '];

/** The surest form comes first. */
export function formOf(header: Header, seats: SeatMatrix, finder: ProgrammeFinder): Shown {
  const long = {
    keys: header.firsts('preference', 'programme'),
    begin: (cells: ProgrammeCells) => longForm(header, seats, cells),
  };
  const numbered = new NumberedColumns(header);
  const wide = (columns: NumberedColumn[], isGuess: boolean): Shown => ({
    keys: [columns[0]!.index],
    begin: (cells) => wideForm(header, numbered, columns, isGuess, seats, cells),
  });
  const isStated = numbered.choices.some(({ index }) => header.isMapped(index));
  if (!isStated && (header.first('programme', []) !== ABSENT || !long.keys.includes(ABSENT))) return long;
  if (numbered.choices.length > 0) return wide(numbered.choices, false);

  // A row of choices can look like the header of a grid, but names no column of applicants.
  if (header.first('applicant') === ABSENT) return long;
  const list = header.first('choices', LIST);
  if (list !== ABSENT) return { keys: [list], begin: (cells) => listForm(header, cells) };
  const grid = gridColumns(header, finder);
  if (grid.length > 1 || grid.some(({ isGuess }) => !isGuess))
    return { keys: [grid[0]!.index], begin: () => gridForm(header, grid, finder, seats.programmes) };
  const [family, rival] = numbered.likely;
  if (family && !rival) return wide(family, true);
  if (!family) return long;
  const offers = numbered.likely
    .slice(0, 3)
    .map((columns) => columns.map(({ index, preference }) => header.mapFor(index, `choice ${preference}`)).join(' '));
  return {
    keys: [family[0]!.index],
    begin: () => header.refuse(`several sets of columns could be her choices. Say which: ${offers.join(' or ')}.`),
  };
}

/** A row for each choice. */
function longForm(header: Header, seats: SeatMatrix, cells: ProgrammeCells): ChoiceForm {
  if (header.first('preference') === ABSENT) {
    const likely = header
      .likely('programme')
      .filter((column) => !/name$/.test(header.words[column]!) || /course|branch|program/.test(header.words[column]!));
    const offers = likely
      .toSorted((one, other) => one - other)
      .map((column, at) => header.mapFor(column, `choice ${at + 1}`));
    header.refuse(
      `${header.lacks('preference')} If a row has all her choices, name their columns, as in ${offers.join(' ') || header.mapRule('COLUMN', 'choice 1')}, ` +
        `or the one that lists them: ${header.mapRule('COLUMN', 'choices')}.`,
    );
  }
  const [preference, programme] = header.required('preference', 'programme');
  const category = header.optional('category');
  const institutes = instituteColumns(header).map((column) => header.take(column, 'institute'));
  const programmeIn = cells.reader(programme, institutes);
  return {
    read(row, take) {
      const name = row.text(category);
      const isPlain = name === '' || (!seats.category(name) && row.isNone(category));
      take(
        row.whole(preference, 0),
        programmeIn(row),
        isPlain ? null : seats.category(name) ? name : categoryMeant(name),
      );
    },
    doubts: () => [...unreadInstitute(header, institutes), ...unreadPool(header, seats)],
  };
}

/** A row for each applicant, and a column for each place on her list. */
function wideForm(
  header: Header,
  numbered: NumberedColumns,
  columns: readonly NumberedColumn[],
  isGuess: boolean,
  seats: SeatMatrix,
  cells: ProgrammeCells,
): ChoiceForm {
  const common = statedInstitutes(header);
  const readers = columns.map((column) => {
    const { index, preference } = column;
    const twins = columns.filter((other) => other.preference === preference).map((other) => other.index);
    if (twins.length > 1) header.refuseRivals(twins, `choice ${preference}`);
    header.take(index, `choice ${preference}`, isGuess);
    const paired = numbered.institutesOf(column);
    const institutes = [...paired, ...common];
    return { index, preference, paired, institutes, programmeIn: cells.reader(index, institutes) };
  });
  if (columns.every(({ preference }) => preference > 1))
    header.refuse(
      `there is no first choice before ${quote(header.nameOf(columns[0]!.index))}. Say which column has it: ${header.offers('choice 1', header.likely('programme'))}.`,
    );
  const holdsProgrammes = (column: number): boolean =>
    header.samples.of(column).some((text) => /\D/.test(text) && 'id' in cells.finder.find(text));
  return {
    read(row, take) {
      for (const { index, preference, paired, programmeIn } of readers) {
        if (!row.isNone(index) || seats.programme(row.text(index))) take(preference, programmeIn(row), null);
        else if (!paired.every((column) => row.isNone(column)))
          row.report(`${header.nameOf(index)} is blank, though its institute is given. Fill it in.`);
      }
    },
    doubts: () => [
      ...(isGuess
        ? [
            `${header.place}: ${quote(header.nameOf(columns[0]!.index))} and each column like it are taken as her choices, in that order.`,
          ]
        : []),
      ...header
        .ignored()
        .filter((column) => /choice|preference|\d$/i.test(header.cells[column]!) || holdsProgrammes(column))
        .map(
          (column) =>
            `${header.ignores(column)} If it holds choices, say so, as in ${header.mapFor(column, `choice ${numberIn(header.cells[column]!)?.preference ?? columns.length + 1}`)}.`,
        ),
      ...unreadInstitute(header, readers[0]!.institutes),
      ...unreadPool(header, seats),
    ],
  };
}

/** A row for each applicant, with her whole list in one cell. */
function listForm(header: Header, cells: ProgrammeCells): ChoiceForm {
  const [column, institutes] = [header.optional('choices', LIST), statedInstitutes(header)];
  const isKnown = (text: string): boolean => 'id' in cells.finder.find(text);
  return {
    read(row, take) {
      const text = row.words(column).replace(/^\[(.*)\]$/s, '$1');
      const splits = SIGNS.filter((sign) => text.includes(sign)).map((sign) => itemsOf(text, sign));
      const items = isKnown(text)
        ? [text]
        : (splits.find((some) => some.every(isKnown)) ?? splits[0] ?? itemsOf(text, ';'));
      items.forEach((item, at) => take(at + 1, cells.find(row, item, institutes), null));
    },
    doubts: () => unreadInstitute(header, institutes),
  };
}

function unreadPool(header: Header, seats: SeatMatrix): string[] {
  const columns = seats.pools.length > seats.programmes.length ? header.ignored() : [];
  return columns
    .filter((column) => /quota|pool/.test(header.words[column]!))
    .map(
      (column) =>
        `${header.ignores(column)} A choice tries every pool that she is eligible for. If she must ask for each apart, make each a programme of its own.`,
    );
}

function itemsOf(text: string, sign: string): string[] {
  return text
    .split(sign)
    .map((item) => item.trim().replace(/^(["'])(.*)\1$/s, '$2'))
    .filter(Boolean);
}

/** Beside a whole list, `College` can be where she studies now, so only the map makes it the institute. */
function statedInstitutes(header: Header): number[] {
  return header
    .find('institute')
    .filter((column) => header.isMapped(column))
    .map((column) => header.take(column, 'institute'));
}
