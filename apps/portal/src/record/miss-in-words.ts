import type { MissFragment } from '../api/generated';
import { meritListName, nameInWords } from '../language/names';
import { requirementInWords } from '../language/requirement-in-words';
import { v } from '../language/vocabulary.words';
import { w } from './result.words';

export function missInWords(miss: MissFragment): string {
  if (!miss.ownSeatsOnly) return causeInWords(miss);
  return `${miss.reason === 'NO_SEATS' ? w.noOwnSeats : `${w.forOwnSeats} ${causeInWords(miss)}`} ${w.triedLater}`;
}

function causeInWords(miss: MissFragment): string {
  switch (miss.reason) {
    case 'OUTRANKED':
      return ranksInWords(miss) || w.OUTRANKED;
    case 'GUARANTEE':
      return `${ranksInWords(miss)} ${w.GUARANTEE}`;
    case 'RESERVE':
      return `${ranksInWords(miss)} ${w.RESERVE(miss.reserves?.map(nameInWords).join(', ') ?? '')}`;
    case 'NOT_ELIGIBLE':
      return unmetInWords(miss);
    case 'LEFT_OUT_BY_RESPONSE':
      return miss.frozenBy ? w[miss.frozenBy] : w.LEFT_OUT_BY_RESPONSE(v[miss.response!]);
    case 'NOT_RANKED':
      return w.NOT_RANKED(meritListName(miss.meritList ?? ''));
    default:
      return w[miss.reason];
  }
}

/** Tags come from the roll, and types from her own disclosure, so each has its own remedy. */
function unmetInWords({ requirement, onlyFor }: MissFragment): string {
  return [
    requirement && w.NOT_ELIGIBLE(requirementInWords(requirement)),
    onlyFor && w.onlyFor(requirementInWords(onlyFor)),
  ]
    .filter(Boolean)
    .join(' ');
}

function ranksInWords({ rank, neededRank, ranksHidden }: MissFragment): string {
  if (rank === null) return '';
  if (ranksHidden) return w.withheld(rank);
  if (neededRank === null) return w.noRank;
  return neededRank === rank ? w.tied : w.needed(neededRank, rank);
}
