import { type Allotment, type Applicant, type ChoiceList, isSameSeat, type Response } from '@avantan/market';
import { type Counselling, lastBindingRound } from '../counselling/counselling';

/** A seat, with the round that last gave it to her. */
export interface HeldSeat extends Omit<Allotment, 'applicant'> {
  readonly round: number;
  /** Granted beyond the seat matrix. Its holder keeps it, and is in no later round's market. */
  readonly extra?: true;
}

/** A granted seat is not the matrix's seat of the same row. */
export function isSameHeldSeat(one: HeldSeat, other: HeldSeat): boolean {
  return isSameSeat(one, other) && one.extra === other.extra;
}

/** Whether downstream services are told the same of both. Under a rulebook, that includes the source. */
export function isToldAlike(one: HeldSeat, other: HeldSeat): boolean {
  return isSameHeldSeat(one, other) && one.fromPool === other.fromPool && one.fromCategory === other.fromCategory;
}

export type LossReason = 'WITHDRAWN' | 'FORFEITED' | 'CLAIM_REJECTED' | 'CANCELLED';

/** A category, a horizontal type with the types inside it, or both. */
export interface Claim {
  readonly category: string | null;
  readonly horizontal: string | null;
}

/** A seat that she lost and might be given back, with what she had at the time. */
export interface Loss {
  readonly seat: HeldSeat;
  readonly reason: Exclude<LossReason, 'FORFEITED'>;
  readonly response: Response | null;
  readonly horizontal: readonly string[];
  /** What cost her the seat, until that is undone. A withdrawal shows in her status instead. */
  readonly cause: 'cancellation' | Claim | null;
}

/** The seat that a publication last told downstream services of, and why she has lost it since, if she has. */
export interface Announced {
  readonly seat: HeldSeat;
  readonly lostFor: LossReason | null;
}

export interface Rejections {
  readonly categories: readonly string[];
  readonly types: readonly string[];
  /** The claims of hers that `types` took out of her disclosure. */
  readonly withheld: readonly string[];
}

export interface Application extends Applicant {
  /** How many events its stream has. 0: she is not on the roll. */
  readonly version: number;
  readonly status: 'ACTIVE' | 'WITHDRAWN' | 'FORFEITED';
  /** False once she or an operator has changed it. */
  readonly hasRollsDisclosure: boolean;
  readonly rejections: Rejections;
  readonly choices: ChoiceList;
  /** The first round at whose cut-off she has choices; null while she has none. */
  readonly hasChoicesFrom: number | null;
  readonly seat: HeldSeat | null;
  readonly response: Response | null;
  readonly loss: Loss | null;
  readonly announced: Announced | null;
}

/** What annulling a round can put back: all but the roll's facts and her list. */
export type Standing = Omit<Application, 'id' | 'version' | 'ranks' | 'tags' | 'choices'>;

const NOTHING_REJECTED: Rejections = { categories: [], types: [], withheld: [] };

export function unknownApplication(id: string): Application {
  return {
    id,
    version: 0,
    status: 'ACTIVE',
    ranks: {},
    tags: [],
    category: null,
    horizontal: [],
    hasRollsDisclosure: true,
    rejections: NOTHING_REJECTED,
    choices: [],
    hasChoicesFrom: null,
    seat: null,
    response: null,
    loss: null,
    announced: null,
  };
}

export function applicantOf({ id, ranks, tags, category, horizontal }: Applicant): Applicant {
  return { id, ranks, tags, category, horizontal };
}

/** A lock follows from the two streams, so publishing need not write to every application. */
export function isLocked({ hasChoicesFrom }: Application, counselling: Counselling): boolean {
  if (counselling.policy.editsBetweenRounds || hasChoicesFrom === null) return false;
  return hasChoicesFrom <= (lastBindingRound(counselling)?.number ?? 0);
}

/** Her loss, if no cut-off has passed since. */
export function recentLoss({ loss }: Application, counselling: Counselling): Loss | undefined {
  return loss && loss.seat.round === lastBindingRound(counselling)?.number ? loss : undefined;
}

/** What downstream services believe, until the next publication. */
export function announcedSeat({ announced }: Application, counselling: Counselling): Announced | undefined {
  return announced && announced.seat.round === lastBindingRound(counselling)?.number ? announced : undefined;
}

/** Her seat, if it is one of the matrix's. */
export function matrixSeat({ seat }: Application): HeldSeat | null {
  return seat?.extra ? null : seat;
}
