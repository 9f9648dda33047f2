/** What comes up twice keeps its first place. */
export function distinct<T>(items: readonly T[], isSame: (one: T, other: T) => boolean): T[] {
  return items.filter((item, place) => items.findIndex((other) => isSame(other, item)) === place);
}
