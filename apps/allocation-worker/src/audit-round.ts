import type { Allotment, Market } from '@avantan/market';
import { type Audit, Auditor, type Digests, roundDigests, type RoundFacts } from '@avantan/verifier';

export interface RoundAudit extends Audit {
  /** Only a sound result has them. */
  readonly digests?: Digests;
}

/** Does at once what needs no result, and returns the rest of the verifier's work on a round. */
export function prepareAudit(facts: RoundFacts, market: Market): (allotments: readonly Allotment[]) => RoundAudit {
  const auditor = new Auditor(market).prepare();
  return (allotments) => {
    const audit = auditor.audit(allotments);
    return audit.findings.length > 0 ? audit : { ...audit, digests: roundDigests(facts, market, allotments) };
  };
}
