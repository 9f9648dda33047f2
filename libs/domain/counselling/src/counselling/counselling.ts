import { type RollRules, SeatMatrix } from '@avantan/market';
import { countingOf, DEFAULT_POLICY, type Policy } from './policy';
import { type Instant, isBinding, type Round } from './round';

/** A change of rulebook that came with a reason. */
export interface RulebookChange {
  readonly changedAt: Instant;
  /** The number of the first round that it governs. */
  readonly round: number;
  readonly reason: string;
  readonly formerRulebook: string | null;
}

export interface Counselling {
  readonly id: string;
  /** How many events its stream has. 0: there is no such counselling. */
  readonly version: number;
  readonly title: string;
  readonly policy: Policy;
  readonly rulebookChanges: readonly RulebookChange[];
  readonly seats: SeatMatrix;
  /** One for each published round. */
  readonly seatsAtCutOffs: readonly SeatMatrix[];
  /** A locked list can still take the programmes that this lacks. */
  readonly seatsAtLock: SeatMatrix;
  readonly rounds: readonly Round[];
  /** By the version of each annulment, the cut-off that it went back to. */
  readonly annulledCutOffs: Readonly<Record<number, number>>;
  /** The signed chain of its publications and annulments. */
  readonly statements: readonly string[];
}

const NO_SEATS = new SeatMatrix([]);

export function unknownCounselling(id: string): Counselling {
  return {
    id,
    version: 0,
    title: '',
    policy: DEFAULT_POLICY,
    rulebookChanges: [],
    seats: NO_SEATS,
    seatsAtCutOffs: [],
    seatsAtLock: NO_SEATS,
    rounds: [],
    annulledCutOffs: {},
    statements: [],
  };
}

export function roundNumbered({ rounds }: Counselling, number: number): Round | undefined {
  return rounds[number - 1];
}

/** The number that people know it by: the first real round is round 1, however many mock rounds came before. */
export function ordinalOf({ rounds }: Counselling, { number, kind }: Pick<Round, 'number' | 'kind'>): number {
  const seriesOf = (one: Round['kind']): Round['kind'] => (one === 'FINAL' ? 'REGULAR' : one);
  return rounds.slice(0, number - 1).filter((earlier) => seriesOf(earlier.kind) === seriesOf(kind)).length + 1;
}

/** The first round that is not published. Those after it are still scheduled. */
export function currentRound({ rounds }: Counselling): Round | undefined {
  return rounds.find(({ state }) => state !== 'PUBLISHED');
}

export function lastPublishedRound({ rounds }: Counselling): Round | undefined {
  return rounds.findLast(({ state }) => state === 'PUBLISHED');
}

/** The published round that gave the seats held now. */
export function lastBindingRound(counselling: Counselling): Round | undefined {
  const round = lastPublishedRound(counselling);
  return round && isBinding(round) ? round : undefined;
}

/** The `round` of every seat that is held now. It is 0 before the first binding round, when only a grant can be. */
export function heldRound(counselling: Counselling): number {
  return lastBindingRound(counselling)?.number ?? 0;
}

/** The number of the round whose cut-off comes next, scheduled or not. */
export function nextCutOffRound(counselling: Counselling): number {
  return (lastPublishedRound(counselling)?.number ?? 0) + 1;
}

export function hasBindingCutOff({ rounds }: Counselling): boolean {
  return rounds.some((round) => isBinding(round) && round.cutOff !== null);
}

/** From then on no round need follow, so each change of seat is announced at once. */
export function isPastFinal({ rounds }: Counselling): boolean {
  return rounds.some(({ kind, state }) => kind === 'FINAL' && state === 'PUBLISHED');
}

/** Until a spot round is scheduled. */
export function isOver(counselling: Counselling): boolean {
  return isPastFinal(counselling) && !currentRound(counselling);
}

export function rollRulesOf({ seats, policy }: Pick<Counselling, 'seats' | 'policy'>): RollRules {
  return { seats, counting: countingOf(policy), tieSeed: policy.tieSeed };
}
