import { hash } from 'node:crypto';
import {
  type Applicant,
  codesOf,
  formatOf,
  governsCounselling,
  hasLaterTerms,
  isInherited,
  type Market,
  OPEN,
  type Provenance,
  rankOn,
  reservesByKey,
  type SeatRow,
  typeKey,
} from '@avantan/market';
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

/** What a format's recipe adds to that of the first. */
interface Recipe {
  ranks(applicant: Applicant): unknown[];
  provenance(seat: Provenance): unknown[];
  terms(row: SeatRow): unknown[];
  readonly rules: unknown[];
}

/**
 * SHA-256 over what the files mean, not over their bytes, so that the worker can state it before any file exists.
 * Published digests rest on these recipes: none must ever change.
 */
export function roundDigests(
  { counselling, round, kind, cutOff }: RoundFacts,
  market: Market,
  allotments: readonly SeatGiven[],
  format = formatOf(market),
): Digests {
  const { seats, counting, tieSeed, lending } = market;
  const recipe = format === 1 && !hasLaterTerms(market) ? firstRecipe(market) : secondRecipe(market);
  const held = new Map(market.holders.map((holder) => [holder.applicant, holder]));
  const given = new Map(allotments.map((allotment) => [allotment.applicant, allotment]));

  const records = market.applicants.map((applicant, index) => {
    const [before, after] = [held.get(applicant.id), given.get(applicant.id)];
    const facts = [
      recipe.ranks(applicant),
      [seats.category(applicant.category ?? OPEN), applicant.horizontal.map(typeKey), applicant.tags],
      before && [
        before.programme,
        before.pool,
        seats.category(before.category),
        before.response,
        ...recipe.provenance(before),
      ],
      after && [
        after.programme,
        after.pool,
        seats.category(after.category),
        after.dereserved,
        ...recipe.provenance(after),
      ],
    ];
    return sha256(JSON.stringify(facts), codesOf(market.choices, index));
  });
  const rows = seats.rows.map((row) => [
    ...[row.institute, row.programme, row.title, row.pool, row.requires, row.meritList, row.category, row.seats],
    [...reservesByKey(row.reserves)].sort(),
    ...recipe.terms(row),
  ]);
  const lenders = typeof lending === 'string' ? lending : lending.map(({ programme, pool }) => [programme, pool]);

  const rules = JSON.stringify([
    counselling,
    round,
    kind,
    cutOff,
    counting,
    tieSeed,
    lenders,
    rows,
    ...recipe.rules,
    ...laterRules(market),
  ]);
  const anonymousDigest = sha256(rules, records.toSorted().join(''));
  const named = records.map((record, index) => sha256(record, market.applicants[index]!.id));
  return { digest: sha256(anonymousDigest, named.sort().join('')), anonymousDigest };
}

function firstRecipe({ seats }: Market): Recipe {
  return {
    ranks: (applicant) => seats.meritLists.map((list) => rankOn(applicant, list) ?? null),
    provenance: () => [],
    terms: () => [],
    rules: [],
  };
}

/** It names only the lists that she is on, and covers the rulebook, the stage, sources, `only_for` and `try_order`. */
function secondRecipe({ seats, rulebook, stage = {} }: Market): Recipe {
  const ladders = rulebook?.ladders?.map(({ from, to, from_round, after_vacancy }) => [
    [from.category, from.pool, from.merit_list, from.programme, from.institute],
    to.map(({ pool, category }) => [pool, category]),
    [from_round, after_vacancy],
  ]);
  const spareRows = (stage.spareRows ?? []).map(({ programme, pool, category }) => [programme, pool, category]);
  return {
    ranks: ({ ranks }) =>
      Object.keys(ranks)
        .filter((list) => seats.index.listIndexes.has(list))
        .sort()
        .map((list) => [list, ranks[list]]),
    provenance: (seat) =>
      rulebook
        ? [isInherited(seat), seat.fromPool ?? '', seats.category(seat.fromCategory ?? '') ?? seat.fromCategory ?? '']
        : [],
    terms: ({ onlyFor = '', tryOrder }) => [onlyFor, tryOrder],
    rules: rulebook
      ? [
          2,
          rulebook.title,
          rulebook.counting,
          rulebook.inherited,
          ladders,
          stage.round,
          stage.isFinal ?? false,
          spareRows,
        ]
      : [2],
  };
}

/** The third format's addition to the second: the keys that govern a counselling, and the rules that this round had. */
function laterRules({ rulebook = {}, roundRules }: Market): unknown[] {
  if (!roundRules && !governsCounselling(rulebook)) return [];
  const { claims, declining, steps, rounds } = rulebook;
  return [3, JSON.stringify([claims, declining, steps, rounds, roundRules], KEYS_IN_ORDER)];
}

const KEYS_IN_ORDER = [
  ...['from_round', 'edits', 'freeze_top', 'responses', 'silence', 'withdrawal', 'who', 'steps'],
  ...['ranks', 'merit_list', 'requires', 'holders', 'name', 'by', 'per', 'missed'],
];

let scratch = Buffer.alloc(0);

/** Codes are hashed as they lie in memory, which is little-endian on every machine that the product runs on. */
function sha256(text: string, more: string | Uint32Array): string {
  if (typeof more === 'string') return hash('sha256', text + more);
  const most = 3 * text.length + more.byteLength;
  if (scratch.length < most) scratch = Buffer.alloc(2 * most);
  const length = scratch.write(text);
  scratch.set(new Uint8Array(more.buffer, more.byteOffset, more.byteLength), length);
  return hash('sha256', new Uint8Array(scratch.buffer, 0, length + more.byteLength));
}
