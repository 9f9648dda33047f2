import type { Applicant, ChoiceList, Disclosure, Response } from '@avantan/market';
import type { Rejections } from './claim';
import type { Announced, HeldSeat, Loss, Tenure } from './held-seat';

/** A programme that she cannot list again. */
interface Decline {
  readonly programme: string;
  readonly version: number;
  readonly formerChoices: ChoiceList;
}

export type StepState = 'DUE' | 'QUERIED' | 'ANSWERED' | 'CONFIRMED';

/** How a step was left while she held a seat at a programme, or none. */
export interface StepMark {
  readonly step: string;
  readonly programme: string | null;
  readonly state: StepState;
  readonly version: number;
}

/** An operator's act on a granted seat. An annulment does these again, in order, from the cut-off that it goes back to. */
export interface GrantAct {
  readonly act: 'granted' | 'revoked' | 'cancelled' | 'reinstated';
  readonly seat: HeldSeat;
  readonly version: number;
}

export interface Application extends Applicant {
  /** How many events its stream has. 0: she is not on the roll. */
  readonly version: number;
  readonly status: 'ACTIVE' | 'WITHDRAWN' | 'FORFEITED';

  /** What the roll gives her, whatever she discloses. */
  readonly onRoll: Disclosure;
  /** False once she or an operator has changed it. */
  readonly hasRollsDisclosure: boolean;
  /** What an operator last corrected it to. */
  readonly vouched: Disclosure | null;
  readonly rejections: Rejections;
  /** The version at which an operator last acted on her claims. */
  readonly reviewedAt: number;

  readonly choices: ChoiceList;
  /** The version at which her list was last saved, and the round that it was saved for. */
  readonly savedAt: number;
  readonly savedFor: number;
  /** The first round whose cut-off can lock her list; null while she has none. */
  readonly hasChoicesFrom: number | null;
  readonly declines: readonly Decline[];

  readonly seat: HeldSeat | null;
  readonly response: Response | null;
  /** What her granted seat took the place of, last. If that was granted too, what it replaced comes before it. */
  readonly replaced: readonly Tenure[];
  /** Oldest first. */
  readonly grantActs: readonly GrantAct[];
  readonly loss: Loss | null;
  /** The round of each seat that a missed step forfeited. Such a seat cannot be given back, so `loss` has none. */
  readonly forfeitedRounds: readonly number[];
  readonly announced: Announced | null;
  /** Oldest first. */
  readonly marks: readonly StepMark[];
}

const NONE = [] as const;
const NO_CLAIMS: Disclosure = { category: null, horizontal: NONE };
const NOTHING_REJECTED: Rejections = { categories: NONE, types: NONE, withheld: NONE };

export function unknownApplication(id: string): Application {
  return {
    id,
    version: 0,
    status: 'ACTIVE',
    ranks: {},
    tags: NONE,
    category: null,
    horizontal: NONE,
    onRoll: NO_CLAIMS,
    hasRollsDisclosure: true,
    vouched: null,
    rejections: NOTHING_REJECTED,
    reviewedAt: 0,
    choices: NONE,
    savedAt: 0,
    savedFor: 0,
    hasChoicesFrom: null,
    declines: NONE,
    seat: null,
    response: null,
    replaced: NONE,
    grantActs: NONE,
    loss: null,
    forfeitedRounds: NONE,
    announced: null,
    marks: NONE,
  };
}

export function applicantOf({ id, ranks, tags, category, horizontal }: Applicant): Applicant {
  return { id, ranks, tags, category, horizontal };
}
