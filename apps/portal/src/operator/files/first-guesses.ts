import { columnCalled, referenceTo, rulesAbout } from './column-rules';
import { textOf, withoutRules, withRules } from './map-rules';
import type { Reading } from './upload';
import { type Kind, NO_CRITERION, type UploadForm } from './upload-form';

type Guess = readonly [meaning: string, name: RegExp];

const DEPARTMENT = /\b(?:department|dept|faculty|school)\b|विभाग|संकाय/i;
const MARKS = /mark|score|percent|%|gpa|total|अंक|प्रतिशत/i;
const ID: Guess = [
  'applicant',
  /\b(?:application|form|registration|roll|admission) ?(?:no|number|id)\b|(?:आवेदन|पंजीकरण|पंजीयन).*(?:संख्या|क्रमांक)/i,
];

/** In order. Each is made only if no column has that meaning yet, and just one has such a name. */
const GUESSES: Record<Kind, readonly Guess[]> = {
  seats: [
    ['programme', /\b(?:course|programme|program|subject)s?\b|पाठ्यक्रम|विषय/i],
    ['programme', DEPARTMENT],
    ['institute', DEPARTMENT],
    ['seats', /\bintake\b|सीट/i],
  ],
  applicants: [ID],
  ranks: [ID],
  choices: [ID],
};

/** A matrix can name its programmes by title alone, and has its seats under their categories. */
const STANDS_FOR: Partial<Record<string, RegExp>> = {
  programme: /^(?:programme|title|branch \w+)$/,
  institute: /^institute/,
  seats: /^seats$|^category:/,
};

/**
 * Fills in the form for a file that has just been read for the first time. The readers guess only what has one reading.
 * A page can guess more, since she sees each answer and can change it.
 */
export function withFirstGuesses(form: UploadForm, reading: Reading): UploadForm {
  const { kind } = reading;
  // What she said of a column that only the file before this one had.
  const kept = withoutRules(
    form.map,
    ({ file, column }) =>
      file === kind && !/^(?:\*$|every |the sheet$|lines? )/.test(column) && !columnCalled(column, reading),
  );
  const meanings = new Map(
    reading.columns.map((column) => [
      column,
      rulesAbout(kept, column, reading).find(({ value }) => value === undefined)?.meaning ?? column.takenAs,
    ]),
  );
  const has = (meaning: RegExp): boolean => [...meanings.values()].some((one) => meaning.test(one ?? ''));
  const unread = (name: RegExp): Reading['columns'] =>
    reading.columns.filter((column) => !meanings.get(column) && name.test(column.name));

  const guesses = GUESSES[kind].flatMap(([meaning, name]) => {
    const [column, rival] = unread(name);
    if (!column || rival || has(STANDS_FOR[meaning] ?? new RegExp(`^${meaning}$`))) return [];
    meanings.set(column, meaning);
    return [textOf({ file: kind, column: referenceTo(column, reading), meaning })];
  });
  const map = withRules(kept, guesses);
  const hasOnlyMarks = kind === 'applicants' && !has(/^rank/) && unread(MARKS).length > 0 && !form.files.ranks;
  const ranking = form.ranking ?? (hasOnlyMarks ? { criteria: [NO_CRITERION] } : undefined);
  if (map === form.map && ranking === form.ranking) return form;
  return { ...form, map, ranking, guesses: [...(form.guesses ?? []), ...guesses] };
}
