import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@avantan/database';
import { claim, type Claimed, LEASE, type Outcome, type Queue, settle } from '@avantan/messages';
import { logger, repeat, type Stop } from '@avantan/service';
import type { ChannelWatch } from '../channels/channel-watch';
import type { Fault } from '../channels/courier';
import { tries } from '../metrics';
import type { Composer } from '../wording/composer';
import { SentLately } from './sent-lately';

/** In milliseconds from a claim. It is well within the lease, so that a copy has let go before another takes over. */
const SENDING_LIMIT = (LEASE * 1000) / 2;
const STOPPING_LIMIT = 5000;
const LONGEST_RUN = 1000;
const REST_IN_AN_OUTAGE = 3000;

/** Empties one queue, so many messages at once. Each goes its own way, so a slow one holds up no other. */
export class Sender {
  private readonly underWay = new Map<Promise<void>, AbortController>();
  private readonly sent = new SentLately();
  private restsUntil = 0;

  constructor(
    private readonly db: Database,
    private readonly watch: ChannelWatch,
    private readonly composer: Composer,
    private readonly of: Queue['of'],
    private readonly atOnce: number,
  ) {}

  start(): Stop {
    const stop = repeat(`sending ${this.of} by ${this.watch.courier.name}`, 200, () => this.run());
    return async () => {
      await stop();
      const impatience = setTimeout(() => this.underWay.forEach((limit) => limit.abort()), STOPPING_LIMIT);
      await Promise.all(this.underWay.keys());
      clearTimeout(impatience);
    };
  }

  private async run(): Promise<void> {
    const queue = { channel: this.watch.courier.channel, of: this.of };
    const [ending, end] = [sleep(LONGEST_RUN), performance.now() + LONGEST_RUN];
    for (let now = performance.now(); now < end && now >= this.restsUntil; now = performance.now()) {
      const room = this.atOnce - this.underWay.size;
      if (room === 0) await Promise.race([...this.underWay.keys(), ending]);
      else {
        const messages = await claim(this.db, queue, room);
        if (messages.length === 0) return;
        for (const message of messages) this.begin(message, now + SENDING_LIMIT);
        if (this.watch.fault) this.restsUntil = now + REST_IN_AN_OUTAGE;
      }
    }
  }

  private begin(message: Claimed, deadline: number): void {
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), Math.max(0, deadline - performance.now()));
    const turn = this.outcomeOf(message, deadline, limit.signal)
      .then(async (outcome) => {
        tries.inc({ channel: this.watch.courier.channel, kind: message.kind, state: outcome.state });
        await settle(this.db, message, outcome);
      })
      .catch((error: unknown) => logger.error({ err: error, id: message.id }, 'a message will be taken up again'))
      .finally(() => {
        clearTimeout(timer);
        this.underWay.delete(turn);
      });
    this.underWay.set(turn, limit);
  }

  private async outcomeOf(message: Claimed, deadline: number, signal: AbortSignal): Promise<Outcome> {
    const { courier } = this.watch;
    if (this.sent.has(message.id)) return { state: 'SENT' };
    if (message.expiresAt <= message.claimedAt) return { state: 'FAILED', cause: 'EXPIRED' };
    const parcel = await this.composer.compose(message, courier.channel);
    if (typeof parcel === 'string') return { state: 'DROPPED', cause: parcel };
    // A copy that was frozen wakes with its timers yet to fire, and the message may be another's by now.
    if (performance.now() >= deadline) return { state: 'WAITING' };

    const fault = await courier.send(parcel, signal).then(
      () => void this.sent.add(message.id),
      (error: Fault) => error,
    );
    this.watch.note(message.applicant, fault);
    if (!fault) return { state: 'SENT' };
    const reply = fault.message;
    return fault.kind === 'refusal'
      ? { state: 'FAILED', cause: 'REFUSED', reply }
      : { state: 'WAITING', cause: 'NOT_TAKEN', reply };
  }
}
