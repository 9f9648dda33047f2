import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, Refused } from '../testing/api';
import type { Dice } from './dice';
import { Lane } from './lane';
import { type Ledger, someCategory, someChoices } from './ledger';
import { persist } from './persist';
import type { Report } from './report';

const DECISIONS = ['WINDOW_CLOSED', 'LOCKED', 'BAD_USER_INPUT', 'INVALID_STATE'];

type Command = readonly [name: Parameters<Api['do']>[0], input: object, change: object];

export interface Habits {
  readonly lanes: number;
  readonly pause: number;
  command(dice: Dice): Command;
}

export const BUSY: Habits = { lanes: 4, pause: 30, command: someCommand };
export const STEADY: Habits = { lanes: 2, pause: 150, command: (dice) => save(someChoices(dice)) };

/** Sends commands until the window closes. Each applicant belongs to one lane, so her own commands are in order. */
export class Crowd {
  lanes: Lane[] = [];
  private sending: Promise<unknown> = Promise.resolve();
  private isStopping = false;

  constructor(
    private readonly api: Api,
    private readonly ledger: Ledger,
    private readonly habits: Habits,
    private readonly report: Report,
    private readonly signal: AbortSignal,
  ) {}

  start(dice: Dice) {
    const { lanes } = this.habits;
    const own = (at: number) => this.ledger.active.filter((_, index) => index % lanes === at);
    this.isStopping = false;
    this.lanes = Array.from({ length: lanes }, () => new Lane());
    this.sending = Promise.all(this.lanes.map((lane, at) => this.keepSending(lane, own(at), dice.fork())));
    this.sending.catch(() => undefined);
  }

  /** Resolves when every lane has found the window closed. */
  get ended() {
    return this.sending;
  }

  /** Commands under way get their answers first. */
  stop() {
    this.isStopping = true;
    return this.sending;
  }

  private async keepSending(lane: Lane, applicants: string[], dice: Dice) {
    for (; !this.isStopping; await sleep(this.habits.pause)) {
      const applicant = dice.pick(applicants);
      let outcome = await this.send(lane, applicant, this.habits.command(dice), dice.below(2) === 0);
      if (outcome === 'UNAVAILABLE') outcome = await this.send(lane, applicant, save(someChoices(dice)), false);
      if (outcome === 'WINDOW_CLOSED') break;
    }
    lane.endedAt = Date.now();
  }

  /** She gives up only on the platform's own word. A request that got none may still be on its way. */
  private async send(lane: Lane, applicant: string, [name, input, change]: Command, isImpatient: boolean) {
    const { report } = this;
    const entry = this.ledger.enter(applicant, change);
    let sentAt = 0;
    let tries = 0;
    const answer = await persist(
      () => {
        sentAt = Date.now();
        if (++tries === 2) report.count('commands that met an outage and were repeated');
        return this.api.applicant(applicant).do(name, { ...input, idempotencyKey: entry.key });
      },
      this.signal,
      (outage) => isImpatient && tries === 1 && outage instanceof Refused && outage.code === 'UNAVAILABLE',
    );
    if (!(answer instanceof Refused)) {
      entry.receipt = { id: answer.id, recordedAt: answer.recordedAt, cameAt: Date.now() };
      lane.saves.push({ sentAt, cameAt: Date.now() });
      return report.count('commands acknowledged');
    }
    entry.isGivenUp = answer.code === 'UNAVAILABLE';
    report.count(entry.isGivenUp ? 'commands given up on' : 'commands refused');
    if (!entry.isGivenUp && !DECISIONS.includes(answer.code))
      report.breach('a command got neither a decision nor a retryable refusal', answer.message);
    return answer.code;
  }
}

function save(choices: string[]): Command {
  return ['submitChoices', { choices: choices.map((programme) => ({ programme })) }, { choices }];
}

function someCommand(dice: Dice): Command {
  const roll = dice.below(100);
  if (roll < 1) return ['withdraw', { confirm: true }, { hasLeft: true }];
  if (roll < 10) {
    const category = someCategory(dice);
    return ['discloseCategory', { category }, { category }];
  }
  if (roll < 25) {
    const response = dice.pick(['FLOAT', 'SLIDE', 'FREEZE']);
    return ['respondToAllotment', { response }, { response }];
  }
  return save(roll < 30 ? ['no-such-programme'] : someChoices(dice));
}
