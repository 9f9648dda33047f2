import type { RoundFragment, RulesFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { w } from './ladder.words';

export type Ladder = NonNullable<RulesFragment['ladders']>[number];
export type Schedule = readonly Pick<RoundFragment, 'kind'>[];
type Pattern = Ladder['from'];

export interface LadderInWords {
  /** Which seats, to whom, and in what order. */
  readonly what: string;
  /** Empty where no seat moves. */
  readonly when: string;
}

/** A row takes the first ladder that it matches, so what one means depends on those before it. */
export function ladderInWords(ladder: Ladder, earlier: readonly Ladder[], schedule: Schedule): LadderInWords {
  const { from } = ladder;
  const isIdle = earlier.some((other) => covers(other.from, from));
  const seats = seatsInWords(ladder, !isIdle && earlier.some((other) => overlap(other.from, from)));
  const heirs = heirsInWords(ladder);
  const what = heirs ? w.go(seats, heirs) : w.stay(seats);
  return { what, when: isIdle ? w.never : heirs && timeInWords(ladder, schedule) };
}

function seatsInWords({ from, to }: Ladder, areTheRest: boolean): string {
  const { category, pool, meritList, programme, institute } = from;
  const places = [
    // Without this, "SC seats go to SC in pool “all”" would seem to move nothing.
    pool === null ? to.some((heir) => heir.pool !== null) && w.inAnyPool : w.inPool(v.poolNamed(pool)),
    meritList !== null && w.onList(meritList),
    programme !== null && w.ofProgramme(programme),
    institute !== null && w.atInstitute(institute),
  ].filter((place) => place !== false);
  return w.seats({ category: category ?? '', places, areTheRest });
}

/** What all the heirs share is said once. Empty if there is no heir but the source itself. */
function heirsInWords({ from, to }: Ladder): string {
  const heirs = to.filter(
    ({ pool, category }) => (pool ?? from.pool) !== from.pool || (category ?? from.category) !== from.category,
  );
  if (heirs.length === 0) return '';
  const pools = heirs.map(({ pool }) => (pool === null ? w.samePool : v.poolNamed(pool)));
  const categories = heirs.map(({ category }) => category ?? from.category ?? w.sameCategory);
  if (heirs.every(({ category }) => category === null)) {
    const isLong = heirs.length > 2 && heirs.every(({ pool }) => pool);
    return isLong ? w.toPools(heirs.map(({ pool }) => `“${pool}”`).join(', ')) : w.withinCategory(w.inTurn(pools));
  }
  if (heirs.every(({ pool }) => pool === null)) return w.withinPool(w.inTurn(categories));
  if (heirs.length > 1 && new Set(pools).size === 1) return w.toPool(pools[0]!, w.inTurn(categories));
  return w.inTurn(categories.map((category, at) => v.categoryInPool(category, pools[at]!)));
}

function timeInWords({ fromRound, afterVacancy }: Ladder, schedule: Schedule): string {
  if (fromRound === null) return w.inFinal;
  if (fromRound === 1) return afterVacancy ? w.afterVacancy : w.always;
  const isUnreached = endsBefore(schedule, fromRound);
  return [w.from(v.round(fromRound)), isUnreached && w.notReached, afterVacancy && w.afterVacancy]
    .filter(Boolean)
    .join(' ');
}

function endsBefore(schedule: Schedule, ordinal: number): boolean {
  const final = schedule.filter(({ kind }) => kind !== 'MOCK').findIndex(({ kind }) => kind === 'FINAL');
  return final >= 0 && ordinal > final + 1;
}

const KEYS = ['category', 'pool', 'meritList', 'programme', 'institute'] as const;

function covers(wide: Pattern, narrow: Pattern): boolean {
  return KEYS.every((key) => wide[key] === null || agree(key, wide, narrow));
}

function overlap(one: Pattern, other: Pattern): boolean {
  return KEYS.every((key) => one[key] === null || other[key] === null || agree(key, one, other));
}

/** As the server compares them: letter case counts in all but categories and merit lists. */
function agree(key: keyof Pattern, one: Pattern, other: Pattern): boolean {
  const isCaseless = key === 'category' || key === 'meritList';
  return isCaseless ? one[key]?.toLowerCase() === other[key]?.toLowerCase() : one[key] === other[key];
}
