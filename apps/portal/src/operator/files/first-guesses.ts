import { columnCalled, rulesAbout, withMeaning } from './column-rules';
import { withoutRules } from './map-rules';
import type { Reading } from './upload';
import { NO_CRITERION, type UploadForm } from './upload-form';

const DEPARTMENT = /\b(?:department|dept|faculty|school)\b|विभाग|संकाय/i;
const MARKS = /mark|score|percent|%|gpa|total|अंक|प्रतिशत/i;

/**
 * Fills in the form for a file that has just been read for the first time. The readers guess only what has one reading.
 * A page can guess more, since she sees each answer and can change it.
 */
export function withFirstGuesses(form: UploadForm, reading: Reading): UploadForm {
  const { kind, columns } = reading;
  const has = (meaning: RegExp): boolean => columns.some(({ takenAs }) => meaning.test(takenAs ?? ''));
  // What she said of a column that only the file before this one had.
  let map = withoutRules(
    form.map,
    ({ file, column }) =>
      file === kind && !/^(?:\*$|every |the sheet$|lines? )/.test(column) && !columnCalled(column, reading),
  );
  const unread = columns.filter((column) => !column.takenAs && rulesAbout(map, column, reading).length === 0);

  const department = unread.find(({ name }) => DEPARTMENT.test(name));
  if (kind === 'seats' && department && !has(/^institute/))
    map = withMeaning(map, department, reading, has(/^(?:programme|title)$/) ? 'institute' : 'programme');

  const hasOnlyMarks = kind === 'applicants' && !has(/^rank/) && unread.some(({ name }) => MARKS.test(name));
  const ranking = form.ranking ?? (hasOnlyMarks && !form.files.ranks ? { criteria: [NO_CRITERION] } : undefined);
  return map === form.map && ranking === form.ranking ? form : { ...form, map, ranking };
}
