import { partsOf, type Rule, rulesIn, textOf, withoutRules } from './map-rules';
import type { Column, Reading } from './upload';
import { type UploadForm, usualOrderOf } from './upload-form';

/** Several columns can have such a meaning at once. */
const SHARED = /^(?:ignored|total)$|^(?:type|tag|reserve|category):/;

const same = (one: string, other: string): boolean => one.trim().toLowerCase() === other.trim().toLowerCase();

/** By its name where no rule or sum could mistake that, and else by its place. */
export function referenceTo({ name, index }: Column, { columns }: Reading): string {
  const isUnique = columns.filter((other) => same(other.name, name)).length === 1;
  return isUnique && /^[^=+*,:]{1,120}$/.test(name) && !/^(?:every |the sheet$|column \d)/i.test(name)
    ? name
    : `column ${index + 1}`;
}

export function columnCalled(reference: string, { columns }: Reading): Column | undefined {
  return (
    columns.find(({ name }) => same(name, reference)) ??
    columns.find(({ index }) => same(`column ${index + 1}`, reference))
  );
}

function isAbout({ file, column }: Rule, { index }: Column, reading: Reading): boolean {
  return (file ?? reading.kind) === reading.kind && columnCalled(column, reading)?.index === index;
}

/** What she has said of a column, and of its values. */
export function rulesAbout(map: string, column: Column, reading: Reading): Rule[] {
  return rulesIn(map)
    .map(partsOf)
    .filter((rule) => isAbout(rule, column, reading));
}

/** As she has said, or else as the server took it. */
export function meaningOf(column: Column, reading: Reading, { map, ranking }: UploadForm): string {
  const said = rulesAbout(map, column, reading).find(({ value }) => value === undefined)?.meaning;
  const taken = /^(?:score|tie-breaker \d+)$/.test(column.takenAs ?? '') ? null : column.takenAs;
  const meaning = said ?? taken ?? 'ignored';
  const criteria = reading.kind === 'applicants' && meaning === 'ignored' ? (ranking?.criteria ?? []) : [];
  const at = criteria.findIndex(({ terms }) => terms.some((term) => term.column === referenceTo(column, reading)));
  return at < 0 ? meaning : at === 0 ? 'score' : `tie-breaker ${at}`;
}

/** What she said of its values goes, since it was said of another meaning; and so does a rival for this one. */
export function changeForMeaning(
  { map, ranking }: UploadForm,
  column: Column,
  reading: Reading,
  meaning: string,
): Partial<UploadForm> {
  const reference = referenceTo(column, reading);
  const isRival = (rule: Rule): boolean =>
    rule.file === reading.kind && rule.value === undefined && rule.meaning === meaning && !SHARED.test(meaning);
  const rest = withoutRules(map, (rule) => isAbout(rule, column, reading) || isRival(rule));
  // A map does not say what to rank by.
  if (meaning === 'score') {
    const score = { terms: [{ column: reference, weight: '' }], order: usualOrderOf(column.name) };
    return { map: rest, ranking: { ...ranking, criteria: [score, ...(ranking?.criteria.slice(1) ?? [])] } };
  }
  const changed = { map: added(rest, { file: reading.kind, column: reference, meaning }) };
  if (!ranking || reading.kind !== 'applicants') return changed;
  const criteria = ranking.criteria.map((one) => ({
    ...one,
    terms: one.terms.map((term) => (term.column === reference ? { ...term, column: '' } : term)),
  }));
  return { ...changed, ranking: meaning === 'rank' ? undefined : { ...ranking, criteria } };
}

/** With no meaning, the value is read as it is written. */
export function withValue(map: string, column: Column, reading: Reading, value: string, meaning: string): string {
  const rest = withoutRules(
    map,
    (rule) => isAbout(rule, column, reading) && rule.value !== undefined && same(rule.value, value),
  );
  return added(rest, { file: reading.kind, column: referenceTo(column, reading), value, meaning });
}

function added(map: string, rule: Rule): string {
  return [map, rule.meaning && textOf(rule)].filter(Boolean).join('\n');
}
