import type { RoundFragment } from '../../api/generated';
import type { Tone } from '../../parts/notice';
import type { Application } from '../application';
import { type Task, tasksOf } from './tasks';
import { whyLost } from './why-lost';
import { w } from './status.words';

type Standing = Pick<Application, 'situation' | 'agenda' | 'steps' | 'choices'>;

interface Rounds {
  /** The kind of the round whose cut-off or result comes next. */
  readonly nextKind: RoundFragment['kind'] | undefined;
  readonly nameOf: (number: number) => string;
}

interface Status {
  readonly tone: Tone;
  readonly title: string;
  /** Why her seat went, or why she left. */
  readonly why?: string;
  readonly tasks: readonly Task[];
  /** What can happen next. */
  readonly lines: readonly string[];
}

/** Puts the server's account of her into words. It applies no rule of its own, so that no two pages can differ. */
export function statusOf(standing: Standing, rounds: Rounds): Status {
  const { situation, agenda } = standing;
  const { loss, stage, awaitsResult, mockRound } = situation;
  const tasks = tasksOf(standing, rounds.nextKind);
  const next = agenda.round ? rounds.nameOf(agenda.round) : undefined;
  const isBack = stage === 'SEAT_LOST' && (loss?.reason === 'WITHDRAWN' || loss?.reason === 'NO_RESPONSE');
  const lines = [
    ...(isBack ? [w.isBack] : []),
    ...(stage === 'LEFT' ? [w.left] : awaitsResult ? whileAwaited(standing, next) : outlookOf(standing, rounds)),
    ...(mockRound && stage !== 'LEFT' ? [w.wasMock(rounds.nameOf(mockRound))] : []),
  ];
  return { ...headingOf(standing), why: loss ? whyLost(loss) : undefined, tasks, lines };
}

function headingOf({ situation, agenda, steps }: Standing): Pick<Status, 'tone' | 'title'> {
  const { stage, loss, outlook, isAtRisk, awaitsResult } = situation;
  if (loss?.seat || stage === 'SEAT_LOST') return { tone: 'bad', title: w.seatIsGone };
  if (stage === 'LEFT') return { tone: 'bad', title: w.hasLeft };
  if (awaitsResult) return { tone: 'info', title: w.awaitsResult };
  if (stage === 'SEATED') {
    if (isAtRisk) return { tone: 'warning', title: w.atRisk };
    const isClear = agenda.must.length === 0 && steps.every(({ state }) => state === 'CONFIRMED');
    return { tone: isClear ? 'good' : 'info', title: w.seated };
  }
  const tone = agenda.must.length > 0 && agenda.round ? 'warning' : 'info';
  if (outlook === 'SETTLED') return { tone, title: w.unseated };
  return { tone, title: stage === 'AWAITING' ? w.awaiting : w.unseatedSoFar };
}

/** The cut-off may already have cost her the seat, and she is told only when the result is out. */
function whileAwaited({ situation }: Standing, round = ''): string[] {
  return [w.hasClosed(round), ...(situation.seat ? [w.heldAtCutOff] : [])];
}

function outlookOf(standing: Standing, { nextKind, nameOf }: Rounds): string[] {
  const { situation, agenda, steps } = standing;
  const { seat, outlook } = situation;
  const round = agenda.round ? nameOf(agenda.round) : w.nextRound;
  const waits = steps.some(({ state }) => state === 'ANSWERED') ? [w.awaitsOfficer] : [];
  if (agenda.sitsOut) return [...waits, w[agenda.sitsOut.reason](round), seat ? w.needsNoResponse : w.givesNoSeat];
  if (outlook === 'SETTLED') return [...waits, seat ? w.seatIsSettled : w.noRoundToCome];
  const kind = { MOCK: [w.isMock(round)], SPOT: [w.isSpot(round)], REGULAR: [], FINAL: [] }[nextKind ?? 'REGULAR'];
  return [...waits, ...kind, ...(seat ? ofHolder(standing) : ofOthers(standing))];
}

function ofHolder({ situation, agenda }: Standing): string[] {
  if (situation.outlook !== 'PROGRAMME_SETTLED') return [w.mayMove];
  return [agenda.responses.length === 0 ? w.frozenByRule : w.programmeIsSettled];
}

function ofOthers({ situation, agenda, choices }: Standing): string[] {
  if (agenda.must.some(({ act }) => act === 'CHOOSE')) return situation.loss ? [w.stillIn] : [];
  if (choices.length === 0) return [w.noChoicesLeft];
  return [situation.stage === 'AWAITING' ? w.listWillBeUsed(choices.length) : w.staysIn(choices.length)];
}
