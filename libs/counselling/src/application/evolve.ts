import type { Application, Loss } from './application';
import { type ApplicationEvent, LOSS_REASONS } from './events';
import { withRejected, withRestored } from './rejections';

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
      return { ...application, seat: event.seat, loss: null };
    case 'SeatForfeited':
      return { ...application, status: 'FORFEITED', seat: null, response: null };
    case 'Withdrew':
      return { ...losing(application, event), status: 'WITHDRAWN' };
    case 'SeatCancelled':
      return losing(application, event);
    case 'ClaimRejected':
      return withRejected(losing(application, event), event.claim);
    case 'ClaimRestored':
      return regaining(withRestored(application, event.claim), event);
    case 'Reinstated': {
      const loss = application.loss && { ...application.loss, isCancelled: false };
      return regaining({ ...application, status: 'ACTIVE', loss }, event);
    }
  }
}

function losing(application: Application, { type, lost }: Extract<ApplicationEvent, { lost: unknown }>): Application {
  if (!lost) return application;
  const { response, horizontal } = application;
  const loss: Loss = {
    seat: lost,
    reason: LOSS_REASONS[type],
    response,
    horizontal,
    isCancelled: type === 'SeatCancelled',
  };
  return { ...application, seat: null, response: null, loss };
}

function regaining(
  application: Application,
  { regained }: Extract<ApplicationEvent, { regained: unknown }>,
): Application {
  return regained ? { ...application, seat: regained, response: application.loss!.response, loss: null } : application;
}
