import type { Application, GrantAct, StepState } from './application';
import { isSameDisclosure } from './claim';
import { type ApplicationEvent, LOSS_REASONS, type StepEvent } from './events';
import type { HeldSeat } from './held-seat';
import { liftsCause, undoesLoss, withCorrected, withRejected, withRestored } from './rejections';
import { absolved, declining, granting, losing, regaining, revoking } from './tenure';

const STEP_STATES: Record<StepEvent['type'], StepState> = {
  StepConfirmed: 'CONFIRMED',
  StepUndone: 'DUE',
  StepQueried: 'QUERIED',
  QueryAnswered: 'ANSWERED',
};

export function evolveApplication(before: Application, event: ApplicationEvent): Application {
  const version = before.version + 1;
  const application = { ...before, version };
  switch (event.type) {
    case 'Enrolled':
    case 'RollCorrected': {
      const { ranks, tags, category, horizontal } = event;
      // Where her own disclosure stays, the event repeats it, and says nothing of the roll's.
      const onRoll = isSameDisclosure(event, before) ? before.onRoll : { category, horizontal };
      return { ...application, ranks, tags, category, horizontal, onRoll };
    }
    case 'RollClaimsChanged':
      return { ...application, onRoll: { category: event.category, horizontal: event.horizontal } };
    case 'CategoryDisclosed':
      return { ...application, category: event.category, horizontal: event.horizontal, hasRollsDisclosure: false };
    case 'ChoicesSubmitted': {
      const { choices, round, staysLocked } = event;
      const hasChoicesFrom = choices.length > 0 || staysLocked ? (application.hasChoicesFrom ?? round) : null;
      return { ...application, choices, savedAt: version, savedFor: round, hasChoicesFrom };
    }
    case 'ListPassedOver':
      return { ...application, hasChoicesFrom: event.round + 1 };
    case 'ResponseGiven':
      return { ...application, response: event.response };
    case 'SeatAllotted': {
      const { seat } = event;
      const response = seat.frozen ? 'FREEZE' : application.response;
      return { ...application, seat, response, loss: null, announced: { seat, lostFor: null } };
    }
    case 'SeatGranted':
      return granting(noting(application, 'granted', event.seat), event.seat);
    case 'GrantRevoked':
      return regaining(revoking(noting(application, 'revoked', event.lost), event.lost), event.regained);
    case 'StandingRestored': {
      if (event.standing.replaced) return { ...application, ...event.standing };
      // Releases up to 0.3.0 undid the grants since the cut-off.
      const grantActs = application.grantActs.filter(({ seat }) => seat.round < event.round);
      return { ...application, replaced: [], grantActs, ...event.standing };
    }
    case 'SeatForfeited':
      return { ...application, status: 'FORFEITED', seat: null, response: null, announced: null };
    case 'StepMissed':
      return event.missed === 'decline'
        ? declining(application, event, LOSS_REASONS[event.type])
        : {
            ...losing(application, event.lost, LOSS_REASONS[event.type]),
            status: 'FORFEITED',
            loss: null,
            forfeitedRounds: [...application.forfeitedRounds, event.lost.round],
          };
    case 'SeatDeclined':
      return declining(application, event, LOSS_REASONS[event.type]);
    case 'Withdrew':
      return { ...losing(application, event.lost, LOSS_REASONS[event.type]), status: 'WITHDRAWN' };
    case 'SeatCancelled':
      return losing(noting(application, 'cancelled', event.lost), event.lost, LOSS_REASONS[event.type], 'cancellation');
    case 'ClaimRejected':
      return withRejected(losing(application, event.lost, LOSS_REASONS[event.type], event.claim), event.claim);
    case 'ClaimRestored': {
      const restored = withRestored(absolved(application, undoesLoss(application, event.claim)), event.claim);
      return regaining(restored, event.regained);
    }
    case 'DisclosureCorrected': {
      const { category, horizontal } = event;
      const corrected = withCorrected(application, { category, horizontal });
      const undone = absolved(corrected, liftsCause(application, corrected));
      return regaining(losing(undone, event.lost, LOSS_REASONS[event.type]), event.regained);
    }
    case 'Reinstated':
      return regaining(reinstated(noting(application, 'reinstated', event.regained), event), event.regained);
    case 'StepConfirmed':
    case 'StepUndone':
    case 'StepQueried':
    case 'QueryAnswered': {
      const mark = { step: event.step, programme: event.programme, state: STEP_STATES[event.type], version };
      return { ...application, marks: [...application.marks, mark] };
    }
    case 'EventLost':
      return application;
  }
}

function noting(application: Application, act: GrantAct['act'], seat: HeldSeat | null): Application {
  const { grantActs, version } = application;
  return seat?.extra ? { ...application, grantActs: [...grantActs, { act, seat, version }] } : application;
}

/** It undoes one thing. Undoing a withdrawal must not also undo, unasked, what came before it. */
function reinstated(application: Application, event: Extract<ApplicationEvent, { type: 'Reinstated' }>): Application {
  const { status, loss, declines, choices } = application;
  if (status !== 'ACTIVE') return { ...application, status: 'ACTIVE' };
  if (event.declined === undefined) return absolved(application, loss?.cause === 'cancellation');
  const undone = absolved(application, loss?.cause === 'decline');
  return { ...undone, declines: declines.slice(0, -1), choices: event.choices ?? choices };
}
