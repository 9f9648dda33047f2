import { createHash } from 'node:crypto';
import { nameKey } from '@avantan/tables';

/** An institute or a programme as the file gives it. What it has no column for is empty. */
export interface Label {
  readonly code?: string;
  readonly name?: string;
}

const FILLERS = new Set(['OF', 'AND', 'IN', 'FOR', 'THE', 'WITH']);
const KINDS = new Set([
  'INSTITUTE',
  'TECHNOLOGY',
  'UNIVERSITY',
  'VISHWAVIDYALAYA',
  'COLLEGE',
  'SCHOOL',
  'ENGINEERING',
  'ARCHITECTURE',
  'SCIENCE',
  'MANAGEMENT',
]);
const MOST_INITIALS = 5;
const LONGEST_PLACE = 12;
const DIGEST_LENGTH = 5;

/**
 * `1211-CS` from codes; `IIT-BOMBAY-CSE-1a2b3` from names. Initials alone would collide, and numbering the clashes
 * would make an id depend on other rows, so a digest of the full names tells them apart.
 * Applicants' lists refer to these ids: any change here orphans them.
 */
export function programmeId(institute: Label, programme: Label): string {
  const parts = [
    institute.code || shortInstitute(institute.name ?? ''),
    programme.code || initials(wordsOf(programme.name ?? '')),
  ];
  const names = [institute, programme].map(({ code, name = '' }) => (code ? '' : nameKey(name).replaceAll(' ', '')));
  if (names.some((name) => name !== '')) {
    parts.push(createHash('sha256').update(names.join('\n')).digest('hex').slice(0, DIGEST_LENGTH));
  }
  return parts.filter((part) => part !== '').join('-');
}

/** The word after the last one that says what kind of institute it is tends to be the place. */
function shortInstitute(name: string): string {
  const words = wordsOf(name);
  const place = words.findLastIndex((word) => KINDS.has(word)) + 1;
  if (place === 0 || place === words.length) return initials(words);
  return `${initials(words.slice(0, place))}-${[...words[place]!].slice(0, LONGEST_PLACE).join('')}`;
}

function wordsOf(name: string): string[] {
  const outsideBrackets = name.replace(/\((?:[^()]|\([^()]*\))*\)/g, ' ');
  return nameKey(outsideBrackets)
    .split(' ')
    .filter((word) => word !== '' && !FILLERS.has(word));
}

function initials(words: readonly string[]): string {
  return words
    .slice(0, MOST_INITIALS)
    .map(([letter]) => letter)
    .join('');
}
