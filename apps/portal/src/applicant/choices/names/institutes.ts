const SMALL_WORD = /^(?:of|and|for|the|in|&)$/;
const LEAST_WORDS = 3;
/** Longer initials are seldom the ones that people know. */
const MOST_WORDS = 4;
const LEAST_SHARERS = 3;

/**
 * A short name for each institute. An opening that several share gives way to its initials, wherever it stands:
 * "Malaviya NIT Jaipur". Two institutes never get the same one.
 */
export function shortInstitutes(names: readonly string[]): Map<string, string> {
  const openings = sharedOpenings(names.map(openingWords), 0).sort((one, other) => other.sharers - one.sharers);
  const abbreviations = openings
    .map(({ words }) => ({ words, initials: initialsOf(words) }))
    .filter(({ initials }) => initials.length <= MOST_WORDS)
    .filter(({ initials }, at, all) => all.findIndex((other) => other.initials === initials) === at)
    .map(({ words, initials }) => ({
      initials,
      // The name may give them itself, in brackets.
      pattern: new RegExp(`\\b${words.join('\\s+')}\\b(?:\\s*\\(${initials}\\))?[,:]?\\s*`, 'i'),
    }));
  const short = names.map((name) => {
    const found = abbreviations.find(({ pattern }) => pattern.test(name));
    return found ? name.replace(found.pattern, `${found.initials} `).trim() : name;
  });
  const keys = short.map(lookOf);
  return new Map(
    names.map((name, at) => [name, keys.indexOf(keys[at]!) === keys.lastIndexOf(keys[at]!) ? short[at]! : name]),
  );
}

/** What is left of a text for someone who only glances at it. */
export function lookOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '');
}

/** Up to the first punctuation, and in the Latin alphabet alone: other scripts are not shortened so. */
function openingWords(name: string): string[] {
  return /^[a-z&\s]*/i.exec(name)![0].toLowerCase().split(/\s+/).filter(Boolean);
}

/** An opening ends where the names part ways, so "Indian Institute of Information" goes on to take "Technology". */
function sharedOpenings(names: readonly string[][], depth: number): { words: string[]; sharers: number }[] {
  if (names.length < LEAST_SHARERS) return [];
  const byNext = new Map<string, string[][]>();
  for (const words of names) {
    const next = words[depth];
    if (next) byNext.set(next, [...(byNext.get(next) ?? []), words]);
  }
  const words = names[0]!.slice(0, depth);
  const goesOn = [...byNext.values()].some(({ length }) => length > names.length / 2);
  if (!goesOn && initialsOf(words).length >= LEAST_WORDS && !SMALL_WORD.test(words.at(-1)!))
    return [{ words, sharers: names.length }];
  return [...byNext.values()].flatMap((group) => sharedOpenings(group, depth + 1));
}

function initialsOf(words: readonly string[]): string {
  return words.map((word) => (SMALL_WORD.test(word) ? '' : word[0]!.toUpperCase())).join('');
}
