import { programmeOf } from '@avantan/market';
import type { Dated } from '../annulment/undone-acts';
import type { Application } from '../application/application';
import { declined } from '../application/give-up';
import {
  type Counselling,
  currentRound,
  isOver,
  isPastFinal,
  lastBindingRound,
  lastPublishedRound,
} from '../counselling/counselling';
import { CutOff } from '../cut-off/cut-off';
import { dutiesUnder } from './duties';
import { type LastLoss, lastLossIn } from './loss';

type Stage = 'AWAITING' | 'UNSEATED' | 'SEATED' | 'SEAT_LOST' | 'LEFT';

/** Where an applicant stands. Her pages, her letter and her messages all go by this, so that they never differ. */
export interface Situation {
  readonly stage: Stage;
  /** What later rounds can do for her, as her list and her response stand. */
  readonly outlook: 'OPEN' | 'PROGRAMME_SETTLED' | 'SITS_OUT' | 'SETTLED';
  readonly loss: LastLoss | undefined;
  /** Something that she has yet to do would cost her the seat. */
  readonly isAtRisk: boolean;
  /** A cut-off has passed, and its result is not published. */
  readonly awaitsResult: boolean;
  /** The number of the last published round, if that was a mock. */
  readonly mockRound: number | undefined;
}

/** `events` are those that made `application`. */
export function situationOf(application: Application, events: readonly Dated[], counselling: Counselling): Situation {
  const [loss, last] = [lastLossIn(events, counselling), lastPublishedRound(counselling)];
  const awaitsResult = currentRound(counselling)?.cutOff != null;
  const duties = application.seat && !awaitsResult ? dutiesUnder(counselling)(application) : [];
  return {
    stage: stageOf(application, loss, events[0]?.asOf ?? Infinity, counselling),
    outlook: outlookOf(application, counselling),
    loss,
    isAtRisk: duties.some(({ otherwise }) => otherwise === 'FORFEIT' || otherwise === 'DECLINE'),
    awaitsResult,
    mockRound: last?.kind === 'MOCK' ? last.number : undefined,
  };
}

function stageOf(
  { status, seat }: Application,
  loss: LastLoss | undefined,
  enrolledAt: number,
  counselling: Counselling,
): Stage {
  if (status !== 'ACTIVE') return 'LEFT';
  if (seat) return 'SEATED';
  if (loss) return 'SEAT_LOST';
  return enrolledAt < (lastBindingRound(counselling)?.cutOff ?? 0) ? 'UNSEATED' : 'AWAITING';
}

function outlookOf(application: Application, counselling: Counselling): Situation['outlook'] {
  const { status, seat, response, choices } = application;
  if (status !== 'ACTIVE' || seat?.extra || isOver(counselling)) return 'SETTLED';
  const cutOff = new CutOff(counselling);
  // Every spot round is for the same people.
  if (cutOff.sitsOut(application)) return isPastFinal(counselling) ? 'SETTLED' : 'SITS_OUT';
  if (!seat) return 'OPEN';
  const above = [...choices].slice(0, declined(application, seat).above);
  const isFrozen = response !== null && cutOff.responseOf(application) === 'FREEZE';
  return isFrozen || above.every((choice) => programmeOf(choice) === seat.programme) ? 'PROGRAMME_SETTLED' : 'OPEN';
}
