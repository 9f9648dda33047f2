import { LARGEST_NUMBER, LONGEST_ID } from '../applicant';
import { didYouMean, quote } from '../problems';

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

type Fault = (path: Path, message: string) => void;
type Check = (value: unknown, path: Path, fault: Fault) => void;

const text: Check = (value, path, fault) => {
  if (typeof value !== 'string')
    wrong(
      value,
      path,
      fault,
      path.at(-1) === 'title' ? 'one line, or leave it out' : 'one name, or "" for an unnamed one',
    );
  else if (value.length > LONGEST_ID || /\p{Cc}/u.test(value) || !value.isWellFormed())
    wrong(value, path, fault, `one line of at most ${LONGEST_ID} characters`);
};

const round: Check = (value, path, fault) => {
  const isNumber = typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= LARGEST_NUMBER;
  if (!isNumber && value !== 'final')
    wrong(
      value,
      path,
      fault,
      `the number of a binding round, from 1${typeof value === 'string' ? ' and with no quotation marks' : ''}, or final`,
    );
};

const ladder = keys(
  {
    from: keys({ category: text, pool: text, merit_list: text, programme: text, institute: text }, '{ category: ST }'),
    to: listOf(keys({ pool: text, category: text }, '{ category: OPEN }'), '[{ category: OPEN }]'),
    from_round: round,
    after_vacancy: oneOf(true, false),
  },
  '{ from: { category: OBC }, to: [{ category: OPEN }] }',
  ['from', 'to'],
);

const rulebook = keys(
  {
    title: text,
    counting: oneOf('one-to-all', 'one-to-one'),
    inherited: oneOf('first', 'last'),
    ladders: listOf(ladder, '[] for none, or a line that starts with "- " for each'),
  },
  'ladders: []',
);

/** Reports all that keeps a value from being a rulebook. */
export function checkRulebook(value: unknown, fault: Fault): void {
  rulebook(value, [], fault);
}

function keys(checks: Readonly<Record<string, Check>>, example: string, needed: readonly string[] = []): Check {
  const known = Object.keys(checks);
  return (value, path, fault) => {
    if (typeof value !== 'object' || value === null || Object.prototype.toString.call(value) !== '[object Object]')
      return wrong(value, path, fault, `keys with their values, as in ${example}`);
    const given = Object.entries(value).filter(([, inner]) => inner !== undefined);
    for (const [key, inner] of given) {
      if (known.includes(key)) checks[key]!(inner, [...path, key], fault);
      else
        fault([...path, key], `key ${quote(key)} is not known.${didYouMean(key, known, ` Use ${known.join(', ')}.`)}`);
    }
    for (const key of needed.filter((one) => !given.some(([other]) => other === one)))
      fault(path, `${nameOf(path)} has no ${quote(key)}. Write it as in ${example}.`);
  };
}

function listOf(check: Check, example: string): Check {
  return (value, path, fault) => {
    if (Array.isArray(value)) value.forEach((item, at) => check(item, [...path, at], fault));
    else wrong(value, path, fault, `a list: ${example}`);
  };
}

function oneOf(...values: readonly (string | boolean)[]): Check {
  return (value, path, fault) => {
    if (!values.includes(value as string)) wrong(value, path, fault, values.join(' or '));
  };
}

function wrong(value: unknown, path: Path, fault: Fault, wanted: string): void {
  const found = value === null ? 'blank' : typeof value === 'string' ? quote(value) : describe(value);
  fault(path, `${nameOf(path)} is ${found}. Write ${wanted}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'a set of keys' : `of the type ${typeof value}`;
}

function nameOf(path: Path): string {
  const last = path.at(-1);
  if (last === undefined) return 'the rulebook';
  return typeof last === 'number' ? `entry ${last + 1} of ${path.at(-2)}` : last;
}
