import { parseRequirement, type Response } from '@avantan/market';

interface Ranks {
  readonly rank: number;
  /** In this place on the merit list, ahead of whoever has it now, she would have been chosen. Null: in none. */
  readonly neededRank: number | null;
}

export type Cause =
  | { readonly reason: 'NOT_RANKED'; readonly meritList: string }
  /** The clauses of `requires`, and those of `only_for`, that she does not meet. Either can be empty. */
  | { readonly reason: 'NOT_ELIGIBLE'; readonly requirement: string; readonly onlyFor?: string }
  | { readonly reason: 'NOT_DISCLOSED' | 'NO_SEATS' }
  | { readonly reason: 'LEFT_OUT_BY_RESPONSE'; readonly response: Response }
  | ({ readonly reason: 'OUTRANKED' | 'GUARANTEE' } & Ranks)
  | ({ readonly reason: 'RESERVE'; readonly reserves: readonly string[] } & Ranks);

/** For the applicant herself. */
export function inWords(cause: Cause, category: string): string {
  switch (cause.reason) {
    case 'NOT_RANKED':
      return `These seats go by ${cause.meritList ? `the "${cause.meritList}"` : 'the main'} merit list, and you have no rank on it.`;
    case 'NOT_ELIGIBLE':
      return [
        cause.requirement &&
          `These seats are only for applicants ${requirementInWords(cause.requirement)}. The roll does not show that for you.`,
        cause.onlyFor &&
          `These seats are only for applicants ${typesInWords(cause.onlyFor)}. Your claims do not meet that.`,
      ]
        .filter(Boolean)
        .join(' ');
    case 'NOT_DISCLOSED':
      return `These seats are for ${category} applicants, and you have not disclosed that category.`;
    case 'NO_SEATS':
      return `There are no ${category} seats here.`;
    case 'LEFT_OUT_BY_RESPONSE': {
      const kept = cause.response === 'FREEZE' ? 'programme' : 'institute';
      return `You answered ${cause.response}, which keeps you at your ${kept}, so you were not considered here.`;
    }
    case 'OUTRANKED':
      return `Every seat went to someone ahead of you. ${ranksInWords(cause)}`;
    case 'RESERVE':
      return `${ranksInWords(cause)} Someone behind you has a seat here because some are reserved for ${cause.reserves.join(' or ')} applicants.`;
    case 'GUARANTEE':
      return `${ranksInWords(cause)} A seat here stayed with someone who won it in an earlier round, because a seat that is held is never taken back.`;
  }
}

/** The same, where someone behind her may sit under the row's name in an inherited seat. */
export function ofOwnSeats(cause: Cause, category: string): string {
  const own =
    cause.reason === 'NO_SEATS'
      ? `${category} has no seats of its own here.`
      : `For ${category}'s own seats: ${inWords(cause, category)}`;
  return `${own} It was also passed some, but a choice tries those only after the seat that you got.`;
}

function ranksInWords({ rank, neededRank }: Ranks): string {
  if (neededRank === null)
    return 'No rank would have been enough: each seat is reserved for others or was won in an earlier round.';
  if (neededRank === rank)
    return `You tied at rank ${rank} with someone who got a seat, and the draw for ties put them ahead of you.`;
  return `You needed rank ${neededRank}${neededRank > 1 ? ' or better' : ''}, and yours is ${rank}.`;
}

function requirementInWords(requirement: string): string {
  const condition = ({ tag, wanted }: { tag: string; wanted: boolean }): string => {
    const [key, ...value] = tag.split(':');
    return value.length > 0
      ? `whose ${key} is ${wanted ? '' : 'not '}${value.join(':')}`
      : `who are ${wanted ? '' : 'not '}listed as "${tag}"`;
  };
  return parseRequirement(requirement)
    .map((clause) => clause.map(condition).join(' or '))
    .join(', and ');
}

function typesInWords(onlyFor: string): string {
  return parseRequirement(onlyFor)
    .map((clause) => clause.map(({ tag, wanted }) => `who ${wanted ? 'claim' : 'do not claim'} ${tag}`).join(' or '))
    .join(', and ');
}
