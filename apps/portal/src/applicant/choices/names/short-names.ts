import type { ProgrammeName } from '../../../public/use-programmes';
import { lookOf, shortInstitutes } from './institutes';

/** What a row has room for. Nothing in it is cut off: what it leaves out is what the rows have in common. */
export interface ShortName {
  readonly title: string;
  /** The title's last brackets, unless they say the usual thing. */
  readonly ending: string;
  readonly institute: string;
  /** Only its id tells it from another. */
  readonly needsId: boolean;
}

export interface ShortNames {
  readonly names: readonly ShortName[];
  /** The ending that goes without saying, such as "4 Years, Bachelor of Technology". */
  readonly usualEnding: string | undefined;
}

export function shortNames(programmes: readonly ProgrammeName[]): ShortNames {
  const institutes = shortInstitutes([...new Set(programmes.map(({ institute }) => institute))]);
  const parts = programmes.map(({ id, title }) => split(title ?? id));
  const [commonest, uses] =
    [...tally(parts.map(({ ending }) => ending))].sort((one, other) => other[1] - one[1])[0] ?? [];
  // Where most titles end alike, brackets hold boilerplate. Elsewhere they hold what matters, such as a specialisation.
  const isBoilerplate = !!commonest && uses! > Math.max(2, programmes.length / 2);
  const usualEnding = isBoilerplate && parts.every(({ ending }) => ending) ? commonest : undefined;

  const names = programmes.map((programme, at) => {
    const { title, ending } = isBoilerplate ? parts[at]! : inFull(programme);
    const institute = programme.institute === programme.id ? '' : institutes.get(programme.institute)!;
    return { title, ending: ending === usualEnding ? '' : ending, institute };
  });
  const looks = names.map(({ title, ending, institute }) => lookOf(title + ending + institute));
  const counts = tally(looks);
  return { names: names.map((name, at) => ({ ...name, needsId: counts.get(looks[at]!)! > 1 })), usualEnding };
}

export function inFull({ id, title, institute }: ProgrammeName): ShortName {
  return { title: title ?? id, ending: '', institute: institute === id ? '' : institute, needsId: false };
}

/** Whether these rows are one subject at many places, so that the place should come first. */
export function differByInstitute(names: readonly ShortName[]): boolean {
  const count = (part: 'title' | 'institute'): number => new Set(names.map((name) => name[part])).size;
  return count('institute') > 2 * count('title') && names.every(({ institute }) => institute);
}

function split(title: string): { title: string; ending: string } {
  const [, head, ending] = /^(.+?)\s*\(((?:[^()]|\([^()]*\))*)\)$/.exec(title) ?? [];
  return head && ending ? { title: head, ending: ending.trim() } : { title, ending: '' };
}

function tally(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}
