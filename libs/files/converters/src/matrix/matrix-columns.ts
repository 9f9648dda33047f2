import { categoryKey, quote } from '@avantan/market';
import { nationalCategoryMeant } from '@avantan/market-files';
import { ABSENT, type Header, nameKey, oneLine, wholeNumberIn } from '@avantan/tables';

const INSTITUTE = '(COLLEGE|COLL|INSTITUTE|INSTITUTION|INST)';
const PROGRAMME = '(BRANCH|BR|COURSE|(ACADEMIC )?PROGRAM(ME)?|DISCIPLINE)';
const codeOf = (owner: string): RegExp => new RegExp(`^${owner} ?(CODE|ID|NO|NUMBER)$`);
const nameOf = (owner: string): RegExp => new RegExp(`^(NAME OF (THE )?)?${owner}( ?(NAME|TITLE))?$`);

const USUAL_NAMES = {
  instituteCode: codeOf(INSTITUTE),
  instituteName: nameOf(INSTITUTE),
  programmeCode: codeOf(PROGRAMME),
  programmeName: nameOf(`(${PROGRAMME}|TITLE)`),
  total: /^(GRAND )?(TOTAL|TOT)( (NO OF )?(SEATS|INTAKE))?$/,
};
/** These mean the total only where no column is called that: an intake can include seats outside the counselling. */
const INTAKE = /^((SANCTIONED|APPROVED) )?(INTAKE|SEATS|CAPACITY)$/;
/** Numbers that are not seats. */
const OTHER_NUMBERS =
  /^(S|SL|SR|SERIAL) ?(NO|NUMBER)$|^(NO|SERIAL)$|\b(CODE|ID|PIN|PINCODE|YEAR|FEES?|PHONE|DURATION|TOTAL)\b/;
const HORIZONTAL = /\b(PWD|PWBD|PH|WOMEN|FEMALE|GIRLS)\b/;

type Role = keyof typeof USUAL_NAMES;

export interface MatrixColumns extends Readonly<Record<Role, number>> {
  readonly categories: readonly { readonly index: number; readonly name: string }[];
  /** Every decision about a column that its name did not settle. */
  readonly doubts: readonly string[];
}

/** The column that every row of seats fills. */
export function programmeColumn(names: readonly string[]): number {
  const keys = names.map(nameKey);
  const code = keys.findIndex((key) => USUAL_NAMES.programmeCode.test(key));
  return code === ABSENT ? keys.findIndex((key) => USUAL_NAMES.programmeName.test(key)) : code;
}

/** A line such as "Course, B.E." can stand above the header, which also names a total or a category that we know. */
export function matrixFit(cells: readonly string[]): number {
  if (programmeColumn(cells) === ABSENT) return 0;
  const namesSeats = (cell: string): boolean =>
    !!nationalCategoryMeant(cell) || USUAL_NAMES.total.test(nameKey(cell)) || INTAKE.test(nameKey(cell));
  return cells.some(namesSeats) ? 1 : 1 - 1 / (1 + cells.filter(Boolean).length);
}

/** A column with no usual name is a category if it holds any number, so that a slip in one cell cannot hide it. */
export function matrixColumns(header: Header, rows: readonly (readonly string[])[]): MatrixColumns {
  const keys = header.cells.map(nameKey);
  const roles = findRoles(header, keys);
  const categories: { index: number; name: string }[] = [];
  const doubts: string[] = [];

  header.cells.map(oneLine).forEach((name, index) => {
    if (Object.values(roles).includes(index)) return;
    const key = keys[index]!;
    const cells = rows.map((row) => row[index] ?? '');
    const isAllDashes = cells.every((cell) => /^[-–—]$/.test(cell));
    const hasNumbers = isAllDashes || cells.some((cell) => /^\d[\d.,]*$/.test(cell) || wholeNumberIn(cell) >= 0);
    if (name === '') {
      if (cells.some((cell) => cell !== '')) header.refuse(`column ${index + 1} has no name. Name it, or delete it.`);
    } else if (OTHER_NUMBERS.test(key) || INTAKE.test(key)) {
      doubts.push(`column ${quote(name)} is ignored, as its name is not that of a category.`);
    } else if (!hasNumbers && !nationalCategoryMeant(name)) {
      doubts.push(`column ${quote(name)} is ignored, as it holds no numbers.`);
    } else {
      const category = nationalCategoryMeant(name) ?? name;
      const twin = categories.find((other) => categoryKey(other.name) === categoryKey(category));
      if (twin)
        header.refuse(`columns ${quote(header.nameOf(twin.index))} and ${quote(name)} are one category. Keep one.`);
      if (HORIZONTAL.test(key)) {
        doubts.push(
          `column ${quote(name)} is taken as a category. If it is a reserve inside categories, move it to a reserve: column of the result.`,
        );
      }
      categories.push({ index, name: category });
    }
  });

  if (categories.length === 0) header.refuse('no column holds seats. Add one for each category, such as OPEN or SC.');
  if (roles.total === ABSENT) {
    const names = categories.map(({ name }) => quote(name)).join(', ');
    doubts.push(`there is no total column to check against. Make sure that each of these is a category: ${names}.`);
  }
  return { ...roles, categories, doubts };
}

function findRoles(header: Header, keys: readonly string[]): Record<Role, number> {
  const find = (pattern: RegExp): number => {
    const [first = ABSENT, second] = [...keys.keys()].filter((index) => pattern.test(keys[index]!));
    if (second === undefined) return first;
    return header.refuse(
      `columns ${quote(header.cells[first]!)} and ${quote(header.cells[second]!)} mean the same. Keep one.`,
    );
  };
  const roles = Object.fromEntries(
    Object.entries(USUAL_NAMES).map(([role, pattern]) => [role, find(pattern)]),
  ) as Record<Role, number>;
  if (roles.programmeCode === ABSENT && roles.programmeName === ABSENT) {
    header.refuse(`no column names the programme. Call it "branch code" or "branch name". ${header.describe()}`);
  }
  return { ...roles, total: roles.total === ABSENT ? find(INTAKE) : roles.total };
}
