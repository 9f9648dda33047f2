import { tidyType } from './horizontal-type';

interface Condition {
  readonly tag: string;
  /** False for `!tag`. */
  readonly wanted: boolean;
}

/** Every clause must hold, and a clause holds if any of its conditions does. */
export type Requirement = readonly (readonly Condition[])[];

export function tagKey(tag: string): string {
  return tag.trim().toLowerCase();
}

/** Reads `state:DELHI|state:GOA;!female`. Tags keep their spelling. */
export function parseRequirement(text: string): Requirement {
  const clauses = text.split(';').filter((clause) => clause.trim() !== '');
  return clauses.map((clause) =>
    clause.split('|').map((part) => {
      const wanted = !part.trim().startsWith('!');
      return {
        tag: part
          .trim()
          .slice(wanted ? 0 : 1)
          .trim(),
        wanted,
      };
    }),
  );
}

/** The same, where the names are horizontal types. */
export function parseTypes(text: string): Requirement {
  return parseRequirement(text).map((clause) => clause.map(({ tag, wanted }) => ({ tag: tidyType(tag), wanted })));
}

export function requirementText(requirement: Requirement): string {
  return requirement.map((clause) => clause.map(({ tag, wanted }) => (wanted ? tag : `!${tag}`)).join('|')).join(';');
}

export function isWellFormed(requirement: Requirement): boolean {
  return requirement.flat().every(({ tag }) => tag !== '' && !tag.startsWith('!'));
}

export function meets(requirement: Requirement, tagKeys: ReadonlySet<string>): boolean {
  return requirement.every((clause) => clause.some(({ tag, wanted }) => tagKeys.has(tagKey(tag)) === wanted));
}
