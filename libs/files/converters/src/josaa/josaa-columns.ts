import { OBC, OPEN, quote } from '@avantan/market';
import { STATEMENT_KINDS } from '@avantan/market-files';
import { ABSENT, type Fit, type Header, nameKey, shareFound, type Source, statementsIn } from '@avantan/tables';
import { shareOf } from '../matrix/counts/counts';
import { Lexicon } from '../matrix/labels/lexicon';
import { hasNumbers, seatsHeader } from '../matrix/sheet/read-matrix';
import { has, type Terms } from '../matrix/labels/terms';

export const CATEGORIES = [OPEN, 'EWS', 'SC', 'ST', OBC];

const PLACE = ['institute', 'branch', 'region', 'gender pool'] as const;
const WIDE = [...PLACE, ...CATEGORIES.flatMap((category) => [category, `${category}-PwD`])];
const LONG = [...PLACE, 'seat type', 'seats'];
/** What the columns are, in order, when the file does not say. */
const PUBLISHED_ORDER = [...WIDE, 'total', 'programme total'];

const LONGEST_NAME = 60;

/** The first that fits a name decides, so `Program-Total` is not taken for the branch. The last is the map's word for it. */
const USUAL_NAMES = [
  [
    'programme total',
    /^(PROGRAM|BRANCH).*TOTAL|^TOTAL.*PROGRAM|^SEAT CAPACITY|^FEMALE SUPERNUMERARY/,
    'programme total',
  ],
  ['total', /^(ROW )?TOTAL/, 'total'],
  ['institute', /^(INSTITUTE|COLLEGE)( NAME)?$/, 'institute'],
  ['branch', /^((ACADEMIC )?PROGRAM(ME)?|BRANCH|COURSE|TITLE)( NAME)?$/, 'title'],
  ['seat type', /^(SEAT (TYPE|CATEGORY)|CATEGORY)$/, 'category'],
  ['seats', /^((NO|NUMBER) OF )?SEATS?( COUNT)?$|^VACANC(Y|IES)$/, 'seats'],
  ['state', /^((INSTITUTE|COLLEGE|TAG) )?STATE( NAME)?$/, 'tag:state:*'],
  ['region', /REGION|STATE|QUOTA/, 'region'],
  ['gender pool', /GENDER|POOL/, 'gender'],
] as const;

/** One of the ten kinds of seat that a pool has. */
export interface SeatType {
  readonly category: string;
  readonly isPwd: boolean;
  /** The PwD seats are counted in the category's already. */
  readonly isWithin: boolean;
}

export interface JosaaColumns {
  readonly header: Header;
  readonly institute: number;
  readonly branch: number;
  readonly region: number;
  readonly gender: number;
  /** Where the institute is, for a region that is given only as `HS` or `OS`. */
  readonly state: number;
  /** In a long form, the column that gives each row's type. Its one column of seats then has none. */
  readonly seatType: number;
  readonly seats: readonly { readonly index: number; readonly type?: SeatType }[];
  readonly total: number;
  /** One column, or two: the seats proper and the supernumerary ones. */
  readonly programmeTotal: readonly number[];
}

/** With no header, the table begins at the first row that has a gender pool and enough cells after it. */
export function josaaFit(source: Source): Fit {
  return (cells) => {
    if (hasNumbers(cells)) return Number(cells.length > WIDE.length && cells.some(isGenderPool));
    const roles = rolesOf(seatsHeader(cells, source), new Lexicon());
    return Math.max(...[WIDE, LONG].map((form) => shareFound(form.map((role) => roles.indexOf(role)))));
  };
}

export function isGenderPool(cell: string): boolean {
  return /^(?:gender.neutral|female.only)/i.test(cell);
}

/** The names of the columns of a file that has no header, from its first row. */
export function publishedNames(cells: readonly string[], header: Header): string[] {
  if (cells.length <= WIDE.length)
    header.refuse(`this row has too few cells. With no header, the columns are: ${PUBLISHED_ORDER.join(', ')}.`);
  const margin = cells.length > PUBLISHED_ORDER.length ? cells.slice(0, cells.findIndex(Boolean)) : [];
  return [...margin, ...PUBLISHED_ORDER];
}

export function branchColumn(header: Header): number {
  return rolesOf(header, new Lexicon()).indexOf('branch');
}

export function josaaColumns(header: Header, lexicon: Lexicon): JosaaColumns {
  const roles = rolesOf(header, lexicon);
  const isLong = roles.filter((role) => WIDE.slice(PLACE.length).includes(role)).length < 2;
  const find = (role: string, takenAs = wordFor(role)): number => {
    const all = [...roles.keys()].filter((column) => roles[column] === role);
    const stated = all.filter((column) => header.isMapped(column));
    const [first = ABSENT, second] = stated.length > 0 ? stated : all;
    return second === undefined ? header.take(first, takenAs) : header.refuseRivals([first, second], takenAs);
  };

  const missing = (isLong ? LONG : WIDE).filter((role) => !roles.includes(role));
  const [institute, branch, region, gender] = PLACE.map((role) => find(role)) as [number, number, number, number];
  const seats = isLong
    ? [{ index: find('seats') }]
    : WIDE.slice(PLACE.length).map((role) => {
        const type = roles.includes(role) ? seatTypeIn(termsOf(header, roles.indexOf(role), lexicon)) : undefined;
        return { index: find(role, wordFor(role, type?.isWithin)), type };
      });
  const seatType = isLong ? find('seat type') : ABSENT;
  if (missing.length > 0) header.refuse(lacks(header, missing));
  const [state, total] = [find('state'), isLong ? ABSENT : find('total')];
  const programmeTotal = [...roles.keys()]
    .filter((at) => roles[at] === 'programme total')
    .map((at) => header.take(at, 'programme total'));
  return { header, institute, branch, region, gender, state, seatType, seats, total, programmeTotal };
}

/** Undefined unless the terms give one of JoSAA's. Its PwD seats are further ones, unless the map says otherwise. */
export function seatTypeIn(terms: Terms): SeatType | undefined {
  const share = shareOf(terms);
  if (typeof share === 'string' || share.isTotal || share.pool !== '' || !CATEGORIES.includes(share.category))
    return undefined;
  if (!/^(pwd)?$/i.test(share.type)) return undefined;
  return { category: share.category, isPwd: share.type !== '', isWithin: share.kind === 'reserve' };
}

function termsOf(header: Header, column: number, lexicon: Lexicon): Terms {
  const name = header.cells[column]!;
  const stated = header.isMapped(column) ? statementsIn(name, STATEMENT_KINDS) : undefined;
  const { terms, rest } = lexicon.read(stated ? header.nameOf(column) : name);
  if (stated) return has(stated, 'category') ? stated : [...stated, ...terms.filter(({ kind }) => kind === 'category')];
  return rest === '' ? terms : [];
}

function rolesOf(header: Header, lexicon: Lexicon): string[] {
  const roles = header.cells.map((cell, column): string => {
    // A note beside the table, such as "Note that the programme total…", names no column.
    if (cell.length > LONGEST_NAME) return '';
    const type = seatTypeIn(termsOf(header, column, lexicon));
    if (type) return type.isPwd ? `${type.category}-PwD` : type.category;
    return USUAL_NAMES.find(([, pattern]) => pattern.test(nameKey(cell)))?.[0] ?? '';
  });
  const instead = (role: string, other: string): void => {
    if (!roles.includes(role) && roles.includes(other)) roles[roles.indexOf(other)] = role;
  };
  instead('region', 'state');
  if (roles.includes('seat type')) instead('seats', 'total');
  return roles;
}

function wordFor(role: string, isWithin = false): string {
  const [category, pwd] = role.split('-');
  const statements = `category:${category}${pwd ? `; ${isWithin ? 'reserve' : 'type'}:${pwd}` : ''}`;
  return USUAL_NAMES.find(([name]) => name === role)?.[2] ?? statements;
}

function lacks(header: Header, roles: readonly string[]): string {
  const offers = roles.map((role) => {
    const word = wordFor(role);
    return header.offers(word, header.likely(word === 'title' ? 'programme' : word).slice(0, 1));
  });
  return (
    `there is no column ${roles.map(quote).join(', ')}. ${header.describe()} Say which is which, as in ${offers.join(' ')}. ` +
    "For a matrix that is not JoSAA's, use the layout matrix."
  );
}
