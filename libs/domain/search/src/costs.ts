/** What each way of matching a term adds to a programme's distance from the search. The nearest comes first. */
export const COST = {
  /** The term is a word, initials, or initials and the start of a word: "bombay", "iit", "btech". */
  whole: 0,
  /** It matches further on than the name's first word. */
  inside: 1,
  /** It is in the same name as the term before it, but the two are not words side by side. */
  apart: 1,
  /** It is in another name than the term before it. */
  elsewhere: 2,
  /** It is the start of a word, or a word without its vowels: "mech", "engg". */
  short: 4,
  /** A misspelling, or unlikely initials. It outweighs any sum of the others, so guesses can be counted from a total. */
  guess: 1000,
} as const;
