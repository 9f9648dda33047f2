import { partsOf, type Rule, rulesIn, textOf, withoutRules } from './map-rules';
import type { Column, Reading } from './upload';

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

/** What she said of its values goes, since it was said of another meaning; and so does a rival for this one. */
export function withMeaning(map: string, column: Column, reading: Reading, meaning: string): string {
  const isRival = (rule: Rule): boolean =>
    rule.file === reading.kind && rule.value === undefined && rule.meaning === meaning && !SHARED.test(meaning);
  const rest = withoutRules(map, (rule) => isAbout(rule, column, reading) || isRival(rule));
  return added(rest, { file: reading.kind, column: referenceTo(column, reading), meaning });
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
