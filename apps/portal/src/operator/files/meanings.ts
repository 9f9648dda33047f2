import { columnCalled } from './column-rules';
import type { Rule } from './map-rules';
import { columnWords, w } from './meanings.words';
import type { Reading } from './upload';
import type { Kind } from './upload-form';

/** What the seats name, and so what a column or a value can stand for. */
export type Names = Readonly<Record<'categories' | 'types' | 'tags' | 'meritLists', readonly string[]>>;

const WOMEN = /^(?:wom[ae]n|females?|girls?|महिला)$/i;

/** The meanings that a column of this file can be given, as a map writes them. */
export function meaningsIn({ kind, columns }: Reading, { categories, types, tags, meritLists }: Names): string[] {
  const each = (prefix: string, names: readonly string[]): string[] => names.map((name) => prefix + name);
  const hasWomen = [...types, ...tags].some((name) => WOMEN.test(name));
  const reserves = [
    ...(hasWomen ? [] : ['women']),
    ...types,
    ...(types.some((name) => /^pwd$/i.test(name)) ? [] : ['PwD']),
  ];
  const families = tags.map((tag) => tag.replace(/:[^:]*$/, ':*'));
  const meanings: Record<Kind, string[]> = {
    seats: [
      ...['programme', 'title', 'institute', 'seats', 'category', 'pool', 'merit_list', 'requires', 'aliases', 'total'],
      ...each('category:', categories),
      ...each('reserve:', reserves),
      ...each('type:', reserves),
    ],
    applicants: [
      ...['applicant', 'name', 'email', 'mobile', 'score', 'rank', 'category'],
      ...each('type:', reserves),
      ...each('tag:', families),
      ...each('rank:', meritLists),
      ...['horizontal', 'tags', 'first name', 'middle name', 'last name', 'language'],
    ],
    ranks: ['applicant', 'merit_list', 'rank'],
    choices: [
      ...['applicant', ...columns.slice(1).map((_, at) => `choice ${at + 1}`)],
      ...['preference', 'programme', 'institute', 'category', 'choices'],
    ],
  };
  return [...new Set(['ignored', ...meanings[kind]])];
}

export function claimInWords(name: string): string {
  return WOMEN.test(name) ? w.women : name;
}

export function meaningInWords(meaning: string, kind: string | undefined): string {
  if (Object.hasOwn(columnWords, meaning)) return columnWords[meaning as keyof typeof columnWords];
  if (/ or \w+:/.test(meaning)) return valueInWords(meaning);
  const parts = meaning.split(/; ?/).map((part) => {
    const [, head = '', name = ''] =
      /^(choice|institute|tie-breaker) (\d+)$/.exec(part) ?? /^(\w+) ?: ?(.*)$/s.exec(part) ?? [];
    const claim = name.endsWith(':*') ? w.hers(name.slice(0, -2)) : WOMEN.test(name) ? w.gender : w.yesOrNo(name);
    const phrases: Record<string, string> = {
      choice: w.choice(name),
      institute: w.instituteOf(name),
      'tie-breaker': w.tieBreaker(name),
      rank: w.rankOn(name),
      programme: w.placeOf(name),
      pool: name === '*' ? columnWords.pool : w.quota(name),
      reserve: w.ofWhich(claimInWords(name)),
      category: kind === 'seats' ? w.seatsOf(name) : claim,
      type: kind === 'seats' ? w.further(claimInWords(name)) : claim,
      tag: kind === 'seats' ? `${columnWords.requires}: ${name}` : claim,
    };
    return Object.hasOwn(phrases, head) ? phrases[head]! : part;
  });
  return [...new Set(parts)].join(' · ');
}

export function valueInWords(meaning: string): string {
  if (meaning === 'skipped') return w.skipped;
  if (/^(?:nothing|ignored|NA)$/.test(meaning)) return w.nothing;
  const inWords = (part: string): string =>
    claimInWords(part.replace(/^(?:category|type|tag|reserve|pool|programme):/, ''));
  const all = (text: string): string => [...new Set(text.split(/; ?/).map(inWords))].join(', ');
  return meaning
    .split(/ or (?=\w+:)/)
    .map(all)
    .join(w.or);
}

export function subjectInWords({ file, column, value }: Rule, readings: readonly Reading[]): string {
  if (column === 'the sheet') return w.sheet;
  if (column.startsWith('every ')) return w.every(meaningInWords(column.slice('every '.length), file));
  const reading = readings.find(({ kind }) => kind === file);
  const name = (reading && columnCalled(column, reading)?.name) || column;
  const called = /^column \d+$/.test(name) ? w.column(name.slice('column '.length)) : `“${name}”`;
  return value === undefined ? called : column === '*' ? `“${value}”` : w.valueIn(value, called);
}

export function ruleInWords(rule: Rule, readings: readonly Reading[]): string {
  const meaning = rule.value === undefined ? meaningInWords(rule.meaning, rule.file) : valueInWords(rule.meaning);
  return `${subjectInWords(rule, readings)} → ${meaning}`;
}
