import { type Counselling, type Instant, roundFacts, roundNumbered, type Stated } from '@avantan/counselling';
import { Chain, hashOf, linkOf, type Payload, unverified } from '@avantan/proof';
import type { SigningKey } from './signing-key';

/**
 * What the chain lacks, just after a round was published or annulled. An annulment that came while there was no key is
 * stated late, so that the chain still holds.
 */
export function statementsOwed(key: SigningKey, counselling: Counselling, number: number, issuedAt: Instant): Stated {
  const { id, statements } = counselling;
  let previous = statements.length > 0 ? hashOf(statements.at(-1)!) : null;
  const next = (says: Payload<'statement'>): string => {
    const jws = key.sign('statement', says);
    previous = hashOf(jws);
    return jws;
  };

  const annulments = new Chain(statements.map((jws) => linkOf(unverified('statement', jws)!, jws))).standing
    .filter(({ round, jws }) => roundNumbered(counselling, round)?.statement !== jws)
    .reverse()
    .map(({ round, cutOff, digest, hash: annuls }) =>
      next({ counselling: id, round, kind: 'ANNULMENT', cutOff, digest, annuls, issuedAt, previous }),
    );

  // An annulled round has no summary, and one that an earlier release allocated has no roots.
  const round = roundNumbered(counselling, number)!;
  const stated = annulments.length > 0 ? { annulments } : {};
  if (!round.summary?.roots) return stated;
  const { digest, anonymousDigest, roots } = round.summary;
  return {
    ...stated,
    statement: next({ ...roundFacts(id, round), digest, anonymousDigest, ...roots, issuedAt, previous }),
  };
}
