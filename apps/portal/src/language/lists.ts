import { w } from './terms.words';

/** "A, B or C". */
export function anyOf(names: readonly string[]): string {
  return listed(names, w.or);
}

export function allOf(names: readonly string[]): string {
  return listed(names, w.and);
}

function listed(names: readonly string[], last: string): string {
  return [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(last);
}
