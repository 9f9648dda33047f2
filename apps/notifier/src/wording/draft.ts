import { currentRound, lastPublishedRound } from '@avantan/counselling';
import type { Facts } from './facts';
import type { Words } from './messages.words';
import { dutiesOf, roundName, seatName, standingOf } from './standing';
import type { Notice } from './unless-current';

/** What a message says, in one language. */
export interface Draft {
  readonly subject: string;
  /** For email alone. */
  readonly details: readonly string[];
  /** What she must not miss, so an SMS has it too. */
  readonly musts: readonly string[];
}

/** For a notice that is current. */
export function draftOf({ kind, about }: Notice, facts: Facts, w: Words): Draft {
  const { counselling, application, events, situation } = facts;
  const musts = dutiesOf(facts, w);
  switch (kind) {
    case 'RESULT':
      return { ...resultOf(facts, w), musts };
    case 'ANNULMENT': {
      const round = currentRound(counselling)!;
      const standing = round.kind === 'MOCK' ? [] : standingOf(facts, w, situation.loss?.reason === 'ANNULLED');
      return { subject: w.annulled(roundName(counselling, round, w)), details: [w.runsAgain, ...standing], musts };
    }
    case 'QUERY':
      return { subject: w.query, details: [w.queryHow], musts };
    case 'LIST': {
      const { recordedAt, metadata } = events.find(({ id }) => id === about)!;
      const subject = metadata.actor.role === 'applicant' ? w.listSaved : w.listChanged;
      return { subject, details: [w.listNow(w.time(recordedAt), application.choices.length)], musts: [w.notYou] };
    }
    case 'DEADLINE': {
      const time = w.time(currentRound(counselling)!.closesAt);
      const details = application.seat ? standingOf(facts, w) : [];
      return { subject: situation.isAtRisk ? w.deadlineAtRisk(time) : w.deadline(time), details, musts };
    }
    default:
      return { subject: changeOfSeat(about, facts, w), details: standingOf(facts, w), musts };
  }
}

export function codeDraftOf(code: string, expiresAt: Date, w: Words): Draft {
  const grouped = code.replace(/\d{4}(?=\d)/g, '$& ');
  return { subject: w.codeSubject, details: [w.notAsked], musts: [w.code(grouped, w.time(expiresAt)), w.tellNobody] };
}

function resultOf(facts: Facts, w: Words): Omit<Draft, 'musts'> {
  const { counselling, application, events, situation, mockSeat } = facts;
  const round = lastPublishedRound(counselling)!;
  const name = roundName(counselling, round, w);
  if (situation.mockRound !== undefined) {
    const outcome = mockSeat ? w.mockSeat(seatName(counselling, mockSeat)) : w.mockNoSeat;
    return { subject: w.resultMock(name), details: [outcome, w.mockBindsNobody] };
  }
  const isLossNew = situation.loss !== undefined && events[situation.loss.place]!.asOf > round.cutOff!;
  const subject = application.seat ? w.resultSeat : isLossNew && situation.loss.seat ? w.resultLost : w.resultNoSeat;
  return { subject: subject(name), details: standingOf(facts, w, isLossNew) };
}

function changeOfSeat(about: string, { application, events, situation: { stage, loss } }: Facts, w: Words): string {
  if (application.seat) return w.seatHeld;
  if (stage === 'LEFT') return loss?.seat ? w.seatGone : w.haveLeft;
  return events.find(({ id }) => id === about)!.type === 'Reinstated' ? w.backIn : w.seatGone;
}
