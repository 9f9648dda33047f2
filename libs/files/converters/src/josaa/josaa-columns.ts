import { categoryKey, OBC, OPEN } from '@avantan/market';
import { MARKET_GLOSSARY } from '@avantan/market-files';
import { ABSENT, Header, nameKey, shareFound } from '@avantan/tables';
import { hasNumbers } from '../matrix/read-matrix';

const CATEGORIES = [OPEN, 'EWS', 'SC', 'ST', OBC];

/** What the columns are, in order, when the file does not say. */
const PUBLISHED_ORDER = [
  ...['institute', 'branch', 'region', 'gender pool'],
  ...CATEGORIES.flatMap((category) => [category, `${category}-PwD`]),
  ...['total', 'programme total'],
];

const LONGEST_NAME = 60;

/** The first that fits a name decides, so `Program-Total` is not taken for the branch. */
const USUAL_NAMES = [
  ['programme total', /^(PROGRAM|BRANCH).*TOTAL|^TOTAL.*PROGRAM|^SEAT CAPACITY/],
  ['total', /^(ROW )?TOTAL/],
  ['institute', /^(INSTITUTE|COLLEGE)( NAME)?$/],
  ['branch', /^((ACADEMIC )?PROGRAM(ME)?|BRANCH|COURSE|TITLE)( NAME)?$/],
  ['region', /REGION|STATE|QUOTA/],
  ['gender pool', /GENDER|POOL/],
] as const;

export interface JosaaColumns {
  readonly header: Header;
  readonly institute: number;
  readonly branch: number;
  readonly region: number;
  readonly gender: number;
  readonly categories: readonly { readonly name: string; readonly plain: number; readonly pwd: number }[];
  readonly total: number;
  readonly programmeTotal: number;
}

const NEEDED = PUBLISHED_ORDER.slice(0, -1).map((name) => name.toLowerCase().replace(' ', '_'));

/** With no header, the table begins at the first row that has a gender pool and enough cells after it. */
export function josaaFit(cells: readonly string[]): number {
  if (hasNumbers(cells))
    return Number(cells.length >= NEEDED.length && cells.some((cell) => /^(?:gender.neutral|female.only)/i.test(cell)));
  const header = new Header(cells.map(standardName), '', MARKET_GLOSSARY);
  return shareFound(NEEDED.map((name) => header.first(name, [])));
}

export function josaaColumns(firstRow: readonly string[], place: string): JosaaColumns {
  const isNamed = !hasNumbers(firstRow);
  const margin = firstRow.length > PUBLISHED_ORDER.length ? firstRow.slice(0, firstRow.findIndex(Boolean)) : [];
  const header = new Header(
    isNamed ? firstRow.map(standardName) : [...margin, ...PUBLISHED_ORDER],
    place,
    MARKET_GLOSSARY,
  );
  if (!isNamed && firstRow.length < NEEDED.length) {
    header.refuse(`this row has too few cells. With no header, the columns are: ${PUBLISHED_ORDER.join(', ')}.`);
  }

  const [institute, branch, region, gender, ...counts] = header.required(...NEEDED) as [
    number,
    number,
    number,
    number,
    ...number[],
  ];
  return {
    ...{ header, institute, branch, region, gender },
    categories: CATEGORIES.map((name, at) => ({ name, plain: counts[2 * at]!, pwd: counts[2 * at + 1]! })),
    total: counts.at(-1) ?? ABSENT,
    programmeTotal: header.optional('programme_total'),
  };
}

export function standardName(cell: string): string {
  // A note beside the table, such as "Note that the programme total…", names no column.
  if (cell.length > LONGEST_NAME) return cell;
  const key = nameKey(cell);
  const category = categoryKey(key.replace(/ PWD$/, '').replaceAll(' ', '-'));
  if (CATEGORIES.includes(category)) return key.endsWith(' PWD') ? `${category}-PwD` : category;
  return USUAL_NAMES.find(([, pattern]) => pattern.test(key))?.[0] ?? cell;
}
