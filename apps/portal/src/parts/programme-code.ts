import type { ProgrammeName } from '../public/use-programmes';

/** A matrix with no codes gets ids that end in a digest. One of digits alone could be a code, unless initials lead to it. */
const MADE_UP = /-(?!\d+$)[\da-f]{5}$|-\p{L}+-\d{5}$/u;

/** The id, where it is worth reading beside the title: the authority's own code is, and one made from the names is not. */
export function programmeCode({ id, title }: Pick<ProgrammeName, 'id' | 'title'>): string | undefined {
  return title && !MADE_UP.test(id) ? id : undefined;
}

export function titleAndCode(programme: Pick<ProgrammeName, 'id' | 'title'>): string {
  const code = programmeCode(programme);
  return code ? `${programme.title} (${code})` : (programme.title ?? programme.id);
}
