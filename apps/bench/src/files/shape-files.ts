import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@avantan/simulation';
import { csvText, type Rows, writeFiles } from '@avantan/tables';
import type { Workload } from '../bench';

export interface Shape {
  readonly programmes: number;
  /** Each programme requires one of this many tags, and each applicant has about half of them. */
  readonly tags?: number;
  readonly hasOwnLists?: true;
  /** Overlapping types. Each has this share of the applicants, and of each row's seats. */
  readonly types?: Readonly<Record<string, number>>;
}

export const SHAPES = {
  plain: { programmes: 2000 },
  qualifications: { programmes: 2000, tags: 24 },
  'own-lists': { programmes: 2000, hasOwnLists: true },
  recruitment: {
    programmes: 10,
    types: { women: 0.3, PwD: 0.05, veteran: 0.05, sports: 0.05, orphan: 0.05, cadet: 0.05 },
  },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;

const CATEGORY_SHARES = { OPEN: 0.5, OBC: 0.27, SC: 0.23 };
const CHOICES_EACH = 20;
const APPLICANTS_FOR_A_SEAT = 4;
const FEWEST_SEATS = 20;

/** Makes the files, unless the folder has them. */
export async function shapeFiles(dir: string, name: ShapeName, applicants: number): Promise<Workload> {
  const shape: Shape = SHAPES[name];
  const folder = join(dir, `${name}-${applicants}`);
  const tables = {
    seats: seatRows(shape, applicants),
    applicants: rollRows(shape, applicants),
    choices: choiceRows(shape, applicants),
    ...(shape.hasOwnLists && { ranks: rankRows(shape, applicants) }),
  };
  const files = Object.entries(tables).map(([table, rows]) => [`${table}.csv`, csvText(rows)] as const);
  if (!existsSync(folder)) await writeFiles(folder, Object.fromEntries(files));
  const paths = Object.keys(tables).map((table) => [table, join(folder, `${table}.csv`)]);
  return { ...(Object.fromEntries(paths) as Workload), ...(shape.types && { counting: 'one-to-one' }) };
}

function* seatRows({ programmes, tags = 0, hasOwnLists, types = {} }: Shape, applicants: number): Rows {
  const random = new Random('seats');
  const size = Math.max(FEWEST_SEATS, Math.floor(applicants / programmes / APPLICANTS_FOR_A_SEAT));
  yield [
    'programme',
    'requires',
    'merit_list',
    'category',
    'seats',
    ...Object.keys(types).map((type) => `reserve:${type}`),
  ];
  for (let programme = 0; programme < programmes; programme++) {
    const terms = [`P${programme}`, tags ? `t${below(tags, random)}` : '', hasOwnLists ? `P${programme}` : ''];
    for (const [category, share] of Object.entries(CATEGORY_SHARES)) {
      const seats = Math.floor(size * share);
      yield [...terms, category, seats, ...Object.values(types).map((reserved) => Math.floor(seats * reserved))];
    }
  }
}

function* rollRows({ tags = 0, types = {} }: Shape, applicants: number): Rows {
  const random = new Random('roll');
  const names = Array.from({ length: tags }, (_, tag) => `t${tag}`);
  yield ['applicant', 'rank', 'category', 'horizontal', 'tags'];
  for (const [applicant, place] of drawer(applicants, random)(applicants).entries()) {
    const hers = [
      Object.keys(types).filter((type) => random.chance(types[type]!)),
      names.filter(() => random.chance(0.5)),
    ];
    yield [`A${applicant}`, place + 1, ['', 'OBC', 'SC'][below(3, random)]!, ...hers.map((claims) => claims.join(';'))];
  }
}

function* choiceRows(shape: Shape, applicants: number): Rows {
  yield ['applicant', 'preference', 'programme'];
  for (const [applicant, list] of lists(shape, applicants))
    for (const [at, programme] of list.entries()) yield [`A${applicant}`, at + 1, `P${programme}`];
}

/** Each programme deals the same shuffled ranks from another place, so no two lists agree. */
function* rankRows(shape: Shape, applicants: number): Rows {
  const random = new Random('ranks');
  const places = drawer(applicants, random)(applicants);
  const cuts = Array.from({ length: shape.programmes }, () => below(applicants, random));
  yield ['applicant', 'merit_list', 'rank'];
  for (const [applicant, list] of lists(shape, applicants))
    for (const programme of list)
      yield [`A${applicant}`, `P${programme}`, places[(applicant + cuts[programme]!) % applicants]! + 1];
}

function* lists({ programmes }: Shape, applicants: number): Generator<[number, Int32Array]> {
  const draw = drawer(programmes, new Random('choices'));
  for (let applicant = 0; applicant < applicants; applicant++)
    yield [applicant, draw(Math.min(CHOICES_EACH, programmes))];
}

/** Draws distinct numbers below `size`, by Fisher and Yates's shuffle. The next draw overwrites them. */
function drawer(size: number, random: Random): (count: number) => Int32Array {
  const numbers = new Int32Array(size).map((_, at) => at);
  return (count) => {
    for (let at = 0; at < count; at++) {
      const other = at + below(size - at, random);
      [numbers[at], numbers[other]] = [numbers[other]!, numbers[at]!];
    }
    return numbers.subarray(0, count);
  };
}

function below(limit: number, random: Random): number {
  return Math.floor(random.fraction() * limit);
}
