import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { eventually } from '@avantan/harness';
import { sql } from 'kysely';
import { AdmissionList } from '../testing/admission-list';
import { ALLOTMENT, type Api, foldEvents, inSeconds, Refused, seatsIn } from '../testing/api';
import type { Deployment } from '../testing/deployment';
import { crowd } from './crowd';
import type { Dice } from './dice';
import { Ledger, POLICY } from './ledger';
import { insist, persist } from './persist';
import { Reader } from './reader';
import type { Strike, Victims } from './victims';

const FAULTS_IN_A_ROUND = 3;
const ROUNDS_IN_A_COUNSELLING = 6;

/** Runs counsellings under faults, and holds each against its ledger. */
export class FaultRun {
  /** By when each really landed, then by victim. */
  readonly faults: Record<string, Record<string, number>> = {};
  readonly totals = { faults: 0, rounds: 0, acknowledged: 0, refused: 0, retried: 0, reads: 0, slowestRoundSeconds: 0 };
  private readonly decks = new Map<string, string[]>();

  constructor(
    private readonly deployment: Deployment,
    private readonly victims: Victims,
    private readonly dice: Dice,
    private readonly consumerFlags: string[],
  ) {}

  async run(faults: number) {
    for (let left = Math.ceil(faults / FAULTS_IN_A_ROUND); left > 0; left -= ROUNDS_IN_A_COUNSELLING) {
      await this.counselling(`faults-${left}`, Math.min(left, ROUNDS_IN_A_COUNSELLING));
    }
  }

  private async counselling(id: string, rounds: number) {
    const operator = this.deployment.api().of(id);
    const ledger = new Ledger(this.dice.fork());
    await persist(() => operator.do('createCounselling', { title: 'Under faults', ...POLICY }));
    await eventually('the import', async () => (await operator.import(ledger.files())).status === 0);

    const reader = new Reader(operator.service);
    const consumer = new AdmissionList(operator, join(this.deployment.folder, id), this.consumerFlags);
    let views;
    try {
      for (let round = 1; round <= rounds; round++) {
        await consumer.kill();
        await consumer.start();
        await this.round(operator, ledger, round, round === rounds ? 'FINAL' : 'REGULAR');
      }
      await eventually("the consumer's list", () => isDeepStrictEqual(consumer.seats, ledger.expected.at(-1)));
    } finally {
      await consumer.kill();
      views = await reader.stop();
    }
    this.totals.reads += reader.reads;

    for (const view of views) {
      const { published } = view;
      const seats = ledger.expected[published]!;
      expect(view).toEqual({ published, roundsInFeed: published, feedEndsWithARound: true, seated: seats.size, seats });
    }
    await this.judge(operator, ledger, rounds);
  }

  private async round(operator: Api, ledger: Ledger, round: number, kind: string) {
    const { dice } = this;
    const state = async () => (await insist(() => operator.read(`round(number: ${round}) { state failure }`))).round;
    const reach = (wanted: string) =>
      eventually(`round ${round} to be ${wanted}`, async () => {
        const found = await state();
        if (found.state === 'FAILED') throw new Error(`Round ${round} failed: ${found.failure}`);
        return found.state === wanted;
      });

    // An operator's command has no key. Repeated after an outage, it is refused if the first one counted.
    const closesAt = inSeconds(3600);
    await persist(() => operator.do('scheduleRound', { kind, closesAt }));
    await reach('OPEN');
    const sending = crowd(operator, ledger, dice.fork(), this.totals);
    sending.catch(() => undefined);

    let strike = await this.aim('submissions');
    await sleep(200 + dice.below(400));
    await strike('during submissions');

    if (this.totals.rounds++ % 2 === 0) {
      strike = await this.aim('cut-off');
      const moved = await insist(() =>
        operator.do('rescheduleRound', { round, closesAt: inSeconds(1.5) }).catch(tooLate),
      );
      await sleep(Math.max(0, Date.parse(moved.closesAt) - Date.now() - 50 + dice.below(100)));
      await strike('at the cut-off');
    } else {
      strike = await this.aim('allocation');
      await persist(() => operator.do('closeRound', { round }));
      await sleep(dice.below(120));
      await strike((await this.countResults(operator.id)) < round ? 'during allocation' : 'just after allocation');
    }
    const revivedAt = Date.now();
    await sending;
    ledger.closeRound();
    await reach('ALLOCATED');
    this.totals.slowestRoundSeconds = Math.max(
      this.totals.slowestRoundSeconds,
      Math.ceil((Date.now() - revivedAt) / 1000),
    );

    strike = await this.aim('publication');
    let isAnswered = false;
    const publishing = persist(() => operator.do('publishRound', { round })).finally(() => (isAnswered = true));
    await sleep(dice.below(60));
    await strike(isAnswered ? 'just after publication' : 'during publication');
    await publishing;
    await reach('PUBLISHED');
  }

  /** Each phase goes through all the victims before it comes to one again. */
  private async aim(phase: string) {
    if (!this.decks.get(phase)?.length) this.decks.set(phase, this.dice.shuffled(Object.keys(this.victims)));
    const victim = this.decks.get(phase)!.pop()!;
    const { kill, revive }: Strike = await this.victims[victim]!(this.dice);
    return async (moment: string) => {
      kill();
      const counts = (this.faults[moment] ??= {});
      counts[victim] = (counts[victim] ?? 0) + 1;
      this.totals.faults++;
      if (process.env.FAULTS) process.stderr.write(`${this.totals.faults}: ${victim}, ${moment}\n`);
      await revive();
    };
  }

  private async countResults(counselling: string) {
    const query = sql`select from results where counselling = ${counselling}`;
    return this.deployment.withDatabase(async (db) => (await query.execute(db)).rows.length);
  }

  private async judge(operator: Api, ledger: Ledger, rounds: number) {
    const query = sql<any>`select id, type, data, metadata from events where counselling = ${operator.id}`;
    const { rows } = await this.deployment.withDatabase((db) => query.execute(db));
    const numbers = Array.from({ length: rounds }, (_, at) => at + 1);

    const commands = rows.filter(({ metadata }) => metadata.actor.role === 'applicant');
    expect(new Set(commands.map(({ id }) => id))).toEqual(ledger.receipts);
    expect(
      rows
        .filter(({ type }) => type === 'RoundPublished')
        .map(({ data }) => data.round)
        .sort(),
    ).toEqual(numbers);
    for (const round of numbers) {
      expect(seatsIn(await insist(() => operator.list('allotments', `round: ${round}`, ALLOTMENT)))).toEqual(
        ledger.expected[round],
      );
    }
    const feed = await insist(() => operator.events());
    expect(feed.filter(({ type }) => type === 'avantan.round.published').map(({ data }) => data.round)).toEqual(
      numbers,
    );
    expect(foldEvents(feed)).toEqual(ledger.expected.at(-1));
  }
}

/** On a busy machine the near deadline can pass before it is set, or before its answer comes. */
function tooLate(error: unknown) {
  if (error instanceof Refused && error.code === 'INVALID_STATE') return { closesAt: inSeconds(0) };
  throw error instanceof Refused && error.code === 'BAD_USER_INPUT' ? new Error(error.message) : error;
}
