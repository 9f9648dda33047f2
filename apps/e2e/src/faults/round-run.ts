import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@avantan/harness';
import { inSeconds, Refused } from '../testing/api';
import type { Cast } from './cast';
import { Ordeal } from './ordeal';
import { insist, persist } from './persist';
import { type Blow, outlastsItsPhase, type RoundPlan } from './plan';
import { isARoundWaiting, storedCommands } from './store';

/** One round under its blows. The operator repeats what an outage or a rewind undid, and repairs nothing. */
export class RoundRun {
  private ordeal?: Ordeal;
  private beforeTheBlow?: object;

  constructor(
    private readonly cast: Cast,
    private readonly round: number,
  ) {}

  async run(kind: string, { submissions, closing, publication }: RoundPlan) {
    const { main, dice, report } = this.cast;
    const closesAt = inSeconds(3600);
    await persist(() => main.operator.do('scheduleRound', { kind, closesAt }));
    await this.reach('OPEN');
    main.crowd.start(dice.fork());
    try {
      if (submissions) await this.submit(submissions);
      else await sleep(300);
      if (!closing) await this.close();
      else if (closing !== submissions) await this.closeUnder(closing);
      if (publication) await this.publishUnder(publication);
      else await this.publish();
    } finally {
      await this.ordeal?.lift();
    }
    report.count('rounds');
  }

  private async submit(blow: Blow) {
    const ordeal = await this.aim(blow);
    await sleep(200 + this.cast.dice.below(400));
    if (ordeal.rewinds && this.cast.dice.below(2)) await this.tell('rescheduleRound', { closesAt: inSeconds(7200) });
    await ordeal.land('during submissions');
    if (ordeal.rewinds) return this.recoverFromRewind(ordeal);

    // It changes nothing, but takes the counselling's lock alone, so every save waits behind it.
    const done = this.tell('rescheduleRound', { publish: 'MANUAL' });
    if (outlastsItsPhase(blow)) {
      const allocated = done.then(() => this.close());
      await ordeal.endure({ what: 'the allocation', done: allocated });
      return allocated;
    }
    await Promise.all([ordeal.endure(blow.fault.spares && { what: "an operator's command", done }), done]);
  }

  private async closeUnder(blow: Blow) {
    const { dice, stage } = this.cast;
    const ordeal = await this.aim(blow);
    if (blow.phase === 'cut-off') {
      await sleep(Math.max(0, (await this.closeSoon()) - Date.now() - 50 + dice.below(100)));
      await ordeal.land('at the cut-off');
    } else if (ordeal.rewinds) {
      await ordeal.land(await this.goOnInVain());
    } else {
      await this.tell('closeRound');
      await sleep(dice.below(120));
      await ordeal.land((await isARoundWaiting(stage.deployment)) ? 'during allocation' : 'just after allocation');
    }

    if (ordeal.rewinds) return this.recoverFromRewind(ordeal).then(() => this.submitAgain());
    if (blow.fault.spares !== 'saves and rounds') return this.awaitAllocation(await ordeal.endure());
    const done = this.awaitAllocation();
    await Promise.all([ordeal.endure({ what: 'the allocation', done }), done]);
  }

  private async publishUnder(blow: Blow) {
    const ordeal = await this.aim(blow);
    let isAnswered = false;
    const publishing = this.tell('publishRound').finally(() => (isAnswered = true));
    publishing.catch(() => undefined);
    // After a publication that will be lost, the reader and the consumers get time to see it.
    await (ordeal.rewinds ? publishing.then(() => sleep(1500)) : sleep(this.cast.dice.below(60)));
    await ordeal.land(isAnswered ? 'just after publication' : 'during publication');
    if (ordeal.rewinds) return this.recoverFromRewind(ordeal).then(() => this.publish());
    await ordeal.endure(blow.fault.spares && { what: 'the publication', done: publishing });
    await publishing;
    await this.reach('PUBLISHED');
  }

  /** Takes the round some way into a history that is about to be lost. Says how far. */
  private async goOnInVain() {
    const depth = this.cast.dice.below(4);
    await sleep(500);
    await this.tell('closeRound');
    if (depth === 0) return 'during allocation';
    await this.awaitAllocation();
    if (depth === 1) return 'just after allocation';
    await this.publish();
    await sleep(1500);
    return 'just after publication';
  }

  /** The round's cut-off comes at the same version as the lost one, over other commands. */
  private async submitAgain() {
    const { main, dice } = this.cast;
    await main.crowd.stop();
    main.crowd.start(dice.fork());
    await sleep(500);
    await this.close();
  }

  private async recoverFromRewind(ordeal: Ordeal) {
    await ordeal.endure();
    expect(await this.read()).toEqual(this.beforeTheBlow);
  }

  private async aim(blow: Blow) {
    this.beforeTheBlow = await this.read();
    return (this.ordeal = await Ordeal.aim(this.cast, blow));
  }

  /** Returns the cut-off. On a busy machine it can pass before it is set, or before its answer comes. */
  private async closeSoon(): Promise<number> {
    const answer = await this.tell('rescheduleRound', { closesAt: inSeconds(1.5) }, 'BAD_USER_INPUT');
    if (!(answer instanceof Refused)) return Date.parse(answer.closesAt);
    return answer.code === 'INVALID_STATE' ? Date.now() : this.closeSoon();
  }

  private async close() {
    await this.tell('closeRound');
    await this.awaitAllocation();
  }

  private async awaitAllocation(since = Date.now()) {
    const { main, stage, report } = this.cast;
    await this.reach('ALLOCATED');
    report.time('from the cut-off, or the parts being back, to the allocation', Date.now() - since);
    await main.crowd.ended;
    const stored = await insist(() => storedCommands(stage.deployment, main.operator.id));
    main.ledger.closeRound(this.round, new Set(stored.map(({ key }) => key)));
  }

  private async publish() {
    await this.tell('publishRound');
    await this.reach('PUBLISHED');
  }

  /** An operator's command has no key. Repeated after an outage, it is refused if the first one counted. */
  private async tell(name: 'rescheduleRound' | 'closeRound' | 'publishRound', input = {}, excused?: string) {
    const answer = await persist(() => this.cast.main.operator.do(name, { round: this.round, ...input }));
    if (answer instanceof Refused && !['INVALID_STATE', excused].includes(answer.code)) throw answer;
    return answer;
  }

  private async read() {
    const fields = `round(number: ${this.round}) { state closesAt failure }`;
    return (await insist(() => this.cast.main.operator.read(fields))).round;
  }

  private reach(wanted: string) {
    return eventually(`round ${this.round} to be ${wanted}`, async () => {
      const { state, failure } = await this.read();
      if (state === 'FAILED') throw new Error(`Round ${this.round} failed: ${failure}`);
      return state === wanted;
    });
  }
}
