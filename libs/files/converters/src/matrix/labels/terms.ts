import type { Statement } from '@avantan/tables';

/**
 * What labels say of a number in a matrix. Those of its column and of its row are simply put together.
 *
 * Beside the map's kinds (`category`, `type`, `reserve`, `pool`, `tag`) there are these: `claim`, a type of which it is
 * not yet known whether its seats are further ones or are counted already; `total`; `list`, for a merit list; `other`, for a number that is not
 * seats; `ignored`; `empty`, for a column with nothing in it; and `stated`, where the map had a say.
 */
export type Terms = readonly Statement[];

export const TYPE_KINDS = ['type', 'reserve', 'claim'];

export function term(kind: string, name = ''): Statement {
  return { kind, name };
}

export function has(terms: Terms, ...kinds: string[]): boolean {
  return terms.some(({ kind }) => kinds.includes(kind));
}

export function namesOf(terms: Terms, ...kinds: string[]): string[] {
  return [...new Set(terms.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name))];
}
