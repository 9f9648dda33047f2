import { categoryKey, OBC, OPEN } from '@avantan/market';
import { ABSENT, Header } from '../header';
import { nameKey } from './conversion';

const CATEGORIES = [OPEN, 'EWS', 'SC', 'ST', OBC];

/** What the columns are, in order, when the file does not say. */
const PUBLISHED_ORDER = [
  ...['institute', 'branch', 'region', 'gender pool'],
  ...CATEGORIES.flatMap((category) => [category, `${category}-PwD`]),
  ...['total', 'programme total'],
];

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
  /** Whether the first row is the header, and not seats. */
  readonly isNamed: boolean;
  readonly header: Header;
  readonly institute: number;
  readonly branch: number;
  readonly region: number;
  readonly gender: number;
  readonly categories: readonly { readonly name: string; readonly plain: number; readonly pwd: number }[];
  readonly total: number;
  readonly programmeTotal: number;
}

export function josaaColumns(firstRow: readonly string[], place: string): JosaaColumns {
  const isNamed = !firstRow.some((cell) => /^\d+$/.test(cell));
  const header = new Header(isNamed ? firstRow.map(standardName) : PUBLISHED_ORDER, place);
  new Header(firstRow, place).expectTable();
  if (!isNamed && firstRow.length < PUBLISHED_ORDER.length - 1) {
    header.refuse(`this row has too few cells. With no header, the columns are: ${PUBLISHED_ORDER.join(', ')}.`);
  }

  const names = PUBLISHED_ORDER.slice(0, -1).map((name) => name.toLowerCase().replace(' ', '_'));
  const [institute, branch, region, gender, ...counts] = header.required(...names) as [
    number,
    number,
    number,
    number,
    ...number[],
  ];
  return {
    ...{ isNamed, header, institute, branch, region, gender },
    categories: CATEGORIES.map((name, at) => ({ name, plain: counts[2 * at]!, pwd: counts[2 * at + 1]! })),
    total: counts.at(-1) ?? ABSENT,
    programmeTotal: header.optional('programme_total'),
  };
}

function standardName(cell: string): string {
  const key = nameKey(cell);
  const category = categoryKey(key.replace(/ PWD$/, '').replaceAll(' ', '-'));
  if (CATEGORIES.includes(category)) return key.endsWith(' PWD') ? `${category}-PwD` : category;
  return USUAL_NAMES.find(([, pattern]) => pattern.test(key))?.[0] ?? cell;
}
