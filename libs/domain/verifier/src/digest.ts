import { hash } from 'node:crypto';
import { codesOf, type Market, OPEN, rankOn, reservesByKey, typeKey } from '@avantan/market';
import type { SeatGiven } from './seating';

/** What names a round. */
export interface RoundFacts {
  readonly counselling: string;
  readonly round: number;
  readonly kind: string;
  /** The instant. */
  readonly cutOff: string;
}

export interface Digests {
  /** Covers the round's rules, its market and its result. */
  readonly digest: string;
  /** Covers the same but for the applicants' ids, so it survives their replacement. */
  readonly anonymousDigest: string;
}

/**
 * SHA-256 over what the files mean, not over their bytes, so that the worker can state it before any file exists.
 * Published digests rest on this recipe: it must never change.
 */
export function roundDigests(
  { counselling, round, kind, cutOff }: RoundFacts,
  market: Market,
  allotments: readonly SeatGiven[],
): Digests {
  const { seats, counting, tieSeed, lending } = market;
  const held = new Map(market.holders.map((holder) => [holder.applicant, holder]));
  const given = new Map(allotments.map((allotment) => [allotment.applicant, allotment]));

  const records = market.applicants.map((applicant, index) => {
    const [before, after] = [held.get(applicant.id), given.get(applicant.id)];
    const facts = [
      seats.meritLists.map((list) => rankOn(applicant, list) ?? null),
      [seats.category(applicant.category ?? OPEN), applicant.horizontal.map(typeKey), applicant.tags],
      before && [before.programme, before.pool, seats.category(before.category), before.response],
      after && [after.programme, after.pool, seats.category(after.category), after.dereserved],
    ];
    return sha256(JSON.stringify(facts), codesOf(market.choices, index));
  });
  const rows = seats.rows.map((row) => [
    ...[row.institute, row.programme, row.title, row.pool, row.requires, row.meritList, row.category, row.seats],
    [...reservesByKey(row.reserves)].sort(),
  ]);
  const lenders = typeof lending === 'string' ? lending : lending.map(({ programme, pool }) => [programme, pool]);

  const rules = JSON.stringify([counselling, round, kind, cutOff, counting, tieSeed, lenders, rows]);
  const anonymousDigest = sha256(rules, records.toSorted().join(''));
  const named = records.map((record, index) => sha256(record, market.applicants[index]!.id));
  return { digest: sha256(anonymousDigest, named.sort().join('')), anonymousDigest };
}

/** Codes are hashed as they lie in memory, which is little-endian on every machine that the product runs on. */
function sha256(text: string, more: string | Uint32Array): string {
  if (typeof more === 'string') return hash('sha256', text + more);
  return hash(
    'sha256',
    Buffer.concat([Buffer.from(text), new Uint8Array(more.buffer, more.byteOffset, more.byteLength)]),
  );
}
