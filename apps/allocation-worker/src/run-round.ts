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
import { type Allocation, counted, formatOf, type Market } from '@avantan/market';
import { commitTo } from '@avantan/notary';
import { type Audit, compare, type Comparison, roundDigests } from '@avantan/verifier';
import { startAudit } from './start-audit';

const FINDINGS_SHOWN = 10;

/**
 * Allocates the round that has just closed. `previous` is what the last published round gave. A result that the verifier
 * faults is thrown, and so can never be published.
 */
export async function runRound(
  counselling: Counselling,
  applications: readonly Application[],
  previous: Allocation,
  mechanism: (market: Market) => Allocation = allocate,
): Promise<Result> {
  const market = roundMarket(counselling, applications, lastBindingRound(counselling) ? previous.seatStatus : []);
  const audit = startAudit(market);
  try {
    const allocation = mechanism(market);
    const auditing = audit.of(allocation.allotments).then(expectSound);
    // A faulty result can break what is made from it meanwhile, and the verifier has the better words for that.
    const { roots, commitment, hashes, doubts, comparison } = await Promise.resolve()
      .then(() => ({
        ...commitTo(counselling, applications, market, allocation),
        hashes: roundDigests(roundFacts(counselling.id, currentRound(counselling)!), market, allocation.allotments),
        doubts: doubtsAbout(market, allocation.allotments.length),
        comparison: compareWith(previous, allocation, market, applications, counselling),
      }))
      .finally(() => auditing);

    const { typesOwed: owed, overrides, rowsWithRoom } = await auditing;
    const digests = { format: formatOf(market), ...hashes, roots };
    return {
      ...roundResult(counselling, applications, { allocation, owed, doubts, digests }),
      commitment,
      review: { ...comparison, overrides, doubts, rowsWithRoom },
    };
  } finally {
    audit.end();
  }
}

function expectSound(audit: Audit): Audit {
  const { findings } = audit;
  if (findings.length === 0) return audit;
  const shown = findings.slice(0, FINDINGS_SHOWN).map(({ message }) => message);
  throw new Error([`The verifier found ${counted(findings.length, 'fault')} in the allocation.`, ...shown].join('\n'));
}

function compareWith(
  previous: Allocation,
  { allotments }: Allocation,
  market: Market,
  applications: readonly Application[],
  counselling: Counselling,
): Comparison {
  const seated = new Set(allotments.map(({ applicant }) => applicant));
  const lost = unseatedSince(previous, applications, counselling).filter(
    (application) => !(seated.has(application.id) && listsOnlyHigherChoices(application)),
  );
  return compare(market, previous.allotments, allotments, lost);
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
