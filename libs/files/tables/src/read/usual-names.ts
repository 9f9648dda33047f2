/** Patterns for `wordsOf` a header's cell, the surest first. */
export type UsualNames = readonly RegExp[];

/** What people call the columns of a family of tables, by each column's own name. The map wins over all of this. */
export interface Glossary {
  readonly usual: Readonly<Record<string, UsualNames>>;
  /** In place of `usual`, for a table that cannot do without the column. */
  readonly ifRequired: Readonly<Record<string, UsualNames>>;
  /** Names that say more than the column's own, as `Allotted Category` does beside `Category`. */
  readonly surer?: Readonly<Record<string, UsualNames>>;
  /** Loose patterns, the likeliest first. They settle nothing: they choose the columns that a message offers. */
  readonly likely: Readonly<Record<string, readonly RegExp[]>>;
}

/** A name in lower case, with single spaces for all that is not a letter or a digit. */
export function wordsOf(name: string): string {
  const spaced = name.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return (spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join(' ');
}

/** A space in a pattern is optional, so that `ROLLNO` is `Roll No`. */
export function usualNames(...patterns: string[]): UsualNames {
  return patterns.map((pattern) => new RegExp(`^(?:${pattern.replaceAll(' ', ' ?')})$`));
}
