import { type Application, isSameHeldSeat, type Loss } from './application';
import { type ApplicationEvent, LOSS_REASONS } from './events';
import { undoesLoss, withRejected, withRestored } from './rejections';

export function evolveApplication(before: Application, event: ApplicationEvent): Application {
  const application = { ...before, version: before.version + 1 };
  switch (event.type) {
    case 'Enrolled':
    case 'RollCorrected':
      return {
        ...application,
        ranks: event.ranks,
        tags: event.tags,
        category: event.category,
        horizontal: event.horizontal,
      };
    case 'CategoryDisclosed':
      return { ...application, category: event.category, horizontal: event.horizontal, hasRollsDisclosure: false };
    case 'ChoicesSubmitted': {
      const hasChoicesFrom = event.choices.length === 0 ? null : (application.hasChoicesFrom ?? event.round);
      return { ...application, choices: event.choices, hasChoicesFrom };
    }
    case 'ResponseGiven':
      return { ...application, response: event.response };
    case 'SeatAllotted':
      return { ...application, seat: event.seat, loss: null, announced: { seat: event.seat, lostFor: null } };
    case 'SeatGranted':
      return { ...application, seat: event.seat, response: null, loss: null };
    case 'StandingRestored':
      return { ...application, ...event.standing };
    case 'SeatForfeited':
      return { ...application, status: 'FORFEITED', seat: null, response: null, announced: null };
    case 'EventLost':
      return application;
    case 'Withdrew':
      return { ...losing(application, event), status: 'WITHDRAWN' };
    case 'SeatCancelled':
      return losing(application, event);
    case 'ClaimRejected':
      return withRejected(losing(application, event), event.claim);
    case 'ClaimRestored':
      return regaining(withRestored(undoing(application, undoesLoss(application, event.claim)), event.claim), event);
    case 'Reinstated': {
      // Undoing a withdrawal must not also undo, unasked, a cancellation that came before it.
      const undoesCancellation = application.status === 'ACTIVE' && application.loss?.cause === 'cancellation';
      return regaining({ ...undoing(application, undoesCancellation), status: 'ACTIVE' }, event);
    }
  }
}

function losing(application: Application, event: Extract<ApplicationEvent, { lost: unknown }>): Application {
  if (!event.lost) return application;
  const { response, horizontal } = application;
  const cause = event.type === 'ClaimRejected' ? event.claim : event.type === 'SeatCancelled' ? 'cancellation' : null;
  const loss: Loss = { seat: event.lost, reason: LOSS_REASONS[event.type], response, horizontal, cause };
  const announced = application.announced && {
    ...application.announced,
    lostFor: application.announced.lostFor ?? loss.reason,
  };
  return { ...application, seat: null, response: null, loss, announced };
}

function undoing(application: Application, undoesCause: boolean): Application {
  return undoesCause ? { ...application, loss: { ...application.loss!, cause: null } } : application;
}

function regaining(
  application: Application,
  { regained }: Extract<ApplicationEvent, { regained: unknown }>,
): Application {
  if (!regained) return application;
  const { announced: before, loss } = application;
  const isAsAnnounced = before && isSameHeldSeat(before.seat, regained);
  const announced = isAsAnnounced ? { ...before, lostFor: null } : before;
  return { ...application, seat: regained, response: loss!.response, loss: null, announced };
}
