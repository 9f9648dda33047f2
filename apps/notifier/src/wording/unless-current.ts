import { currentRound, CutOff, dutiesUnder, lastPublishedRound, stateOf, stepsKnown } from '@avantan/counselling';
import { historyIn } from '@avantan/event-store';
import type { Claimed } from '@avantan/messages';
import { kindOf } from '../news/kind-of';
import { deadlineOf } from '../news/reminders';
import type { Facts } from './facts';

export type Notice = Pick<Claimed, 'kind' | 'about' | 'round' | 'happenedAt'>;

/** Why a notice that was queued is not to be sent after all. */
export function unlessCurrent(notice: Notice, facts: Facts): 'OUTDATED' | 'NOT_CONCERNED' | undefined {
  if (!isCurrent(notice, facts)) return 'OUTDATED';
  if (notice.kind === 'RESULT' && !tookPart(facts)) return 'NOT_CONCERNED';
  return notice.kind === 'ANNULMENT' && facts.situation.stage === 'LEFT' ? 'NOT_CONCERNED' : undefined;
}

function isCurrent({ kind, about, round, happenedAt }: Notice, { counselling, application, events }: Facts): boolean {
  const isLatest = (): boolean => events.findLast((event) => kindOf(event) === kind)?.id === about;
  const wasOutThen = (at: string | null | undefined): boolean => at != null && new Date(at) <= happenedAt;
  switch (kind) {
    case 'RESULT': {
      const last = lastPublishedRound(counselling);
      return last?.number === round && wasOutThen(last.publishedAt);
    }
    case 'ANNULMENT': {
      const current = currentRound(counselling);
      return current?.number === round && wasOutThen(current.annulments.at(-1)?.publishedAt);
    }
    case 'DEADLINE':
      return deadlineOf(counselling) === about && dutiesUnder(counselling)(application).length > 0;
    case 'QUERY': {
      const isOpen = stepsKnown(counselling).some(
        (step) => stateOf(application, step, counselling.seats) === 'QUERIED',
      );
      return isLatest() && isOpen && application.seat !== null;
    }
    case 'LIST':
      return isLatest() && events.find(({ id }) => id === about)!.version === application.savedAt;
    default:
      return isLatest();
  }
}

/** Someone who lost her seat at the cut-off has a result too. */
function tookPart({ counselling, application, events }: Facts): boolean {
  const round = lastPublishedRound(counselling)!;
  const cutOff = new CutOff(counselling, round);
  const { application: then } = historyIn(events, application.id, round.cutOff!);
  return then.version > 0 && (cutOff.lapseOf(then) !== undefined || cutOff.entryOf(then)?.sitsOut === false);
}
