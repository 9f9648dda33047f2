import {
  type Application,
  type Counselling,
  currentRound,
  CutOff,
  doubtsAbout,
  lastBindingRound,
  roundFacts,
  roundMarket,
  roundResult,
} from '@avantan/counselling';
import { allocate } from '@avantan/engine';
import type { Result } from '@avantan/event-store';
import { type Allocation, counted, formatOf, type Market, seatOf } from '@avantan/market';
import { commitTo } from '@avantan/notary';
import { audit, compare, roundDigests, rowsWithRoom, typesOwed } from '@avantan/verifier';

const FINDINGS_SHOWN = 10;

/**
 * Allocates the round that has just closed. `previous` is what the last published round gave. A result that the verifier
 * faults is thrown, and so can never be published.
 */
export function runRound(
  counselling: Counselling,
  applications: readonly Application[],
  previous: Allocation,
  mechanism: (market: Market) => Allocation = allocate,
): Result {
  const market = roundMarket(counselling, applications, lastBindingRound(counselling) ? previous.seatStatus : []);
  const allocation = mechanism(market);
  const { allotments } = allocation;

  const { findings, overrides } = audit(market, allotments);
  if (findings.length > 0) {
    const shown = findings.slice(0, FINDINGS_SHOWN).map(({ message }) => message);
    throw new Error(
      [`The verifier found ${counted(findings.length, 'fault')} in the allocation.`, ...shown].join('\n'),
    );
  }
  const digests = roundDigests(roundFacts(counselling.id, currentRound(counselling)!), market, allotments);
  const owed = typesOwed(market, allotments);
  const doubts = doubtsAbout(market, allotments.length);
  const seated = new Set(allotments.map(({ applicant }) => applicant));
  const lost = unseatedSince(previous, applications, counselling).filter(
    (application) => !(seated.has(application.id) && listsOnlyHigherChoices(application)),
  );
  const { roots, commitment } = commitTo(counselling, applications, market, allocation);
  return {
    ...roundResult(counselling, applications, {
      allocation,
      owed,
      doubts,
      digests: { format: formatOf(market), ...digests, roots },
    }),
    commitment,
    review: {
      ...compare(market, previous.allotments, allotments, lost),
      overrides,
      doubts,
      rowsWithRoom: rowsWithRoom(market, allotments).map(seatOf),
    },
  };
}

/** Those whom the round before seated, and who have left or lost that seat. A mock round gave none to lose. */
function unseatedSince(
  { allotments }: Allocation,
  applications: readonly Application[],
  counselling: Counselling,
): Application[] {
  const seated = new Set(allotments.map(({ applicant }) => applicant));
  const [cutOff, wasBinding] = [new CutOff(counselling), lastBindingRound(counselling) !== undefined];
  return applications.flatMap((application) => {
    if (!seated.has(application.id) || application.seat?.extra) return [];
    const entry = cutOff.entryOf(application);
    if (!entry) return [application];
    return wasBinding && !entry.application.seat ? [entry.application] : [];
  });
}

/** A decline leaves her only what she ranked above that seat, so a seat that she then wins is a gain. */
function listsOnlyHigherChoices({ loss, declines, savedAt }: Application): boolean {
  return loss?.cause === 'decline' && declines.at(-1)!.version > savedAt;
}
