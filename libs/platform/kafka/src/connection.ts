import type { Socket } from 'node:net';
import { expectSuccess, KafkaFailure } from './failure';
import { apiKeys, type RawConnection, rawConnection, type Versions } from './kafkajs-parts';
import { type Answers, type Api, exchangeOf } from './protocol';
import type { KafkaSettings } from './settings';

const LONGEST_SILENCE = 5000;
const TICK = 250;

/** How long a broker may wait for others. It is under our own limit, so that the broker gets to say what is wrong. */
export const BROKER_TIMEOUT = LONGEST_SILENCE - 1000;

export class Silence extends KafkaFailure {
  constructor(readonly address: string) {
    super(
      `The Kafka broker at ${address} did not answer for ${LONGEST_SILENCE / 1000} s. ` +
        'See whether it is frozen, or cut off by the network.',
    );
  }
}

export class Closed extends KafkaFailure {}

/** One socket to one broker, for one request at a time. Any failure destroys it. */
export class Connection {
  isOpen = true;
  private readonly raw: RawConnection;
  private socket?: Socket;
  private versions?: Versions;
  private abort?: (failure: KafkaFailure) => void;

  constructor(
    readonly address: string,
    { ssl, sasl }: KafkaSettings,
  ) {
    const colon = address.lastIndexOf(':');
    const target = { host: address.slice(0, colon), port: Number(address.slice(colon + 1)), ssl, sasl };
    this.raw = rawConnection(target, (socket) => {
      this.socket = socket.unref();
      socket.on('error', (error) => this.destroy(this.lost(error)));
      socket.on('end', () => this.destroy(this.lost(new Error('it closed the connection'))));
    });
  }

  async ask<A extends Api>(api: A, fields: object): Promise<Answers[A]> {
    const watch = this.watchForSilence();
    try {
      return await new Promise((resolve, reject) => {
        this.abort = reject;
        this.exchange(api, fields).then(resolve, (error: Error) => this.destroy(this.explain(error)));
      });
    } finally {
      clearInterval(watch);
      this.abort = undefined;
    }
  }

  destroy(failure: KafkaFailure = new Closed('The connection to Kafka was closed by this process.')): void {
    this.isOpen = false;
    this.abort?.(failure);
    // Only an error makes kafkajs drop its timers.
    this.socket?.destroy(failure);
  }

  private async exchange<A extends Api>(api: A, fields: object): Promise<Answers[A]> {
    this.versions ??= await this.greet();
    return (await this.raw.send(exchangeOf(api, fields, this.versions))) as Answers[A];
  }

  private async greet(): Promise<Versions> {
    await this.raw.connect();
    const oldest = { [apiKeys.ApiVersions!]: { maxVersion: 0 } };
    const answer = (await this.raw.send(exchangeOf('ApiVersions', {}, oldest))) as Answers['ApiVersions'];
    expectSuccess(answer, 'say which requests it serves');
    const versions = Object.fromEntries(answer.apiVersions.map((version) => [version.apiKey, version]));
    this.raw.setVersions(versions);
    this.raw.setSupportAuthenticationProtocol(true);
    return versions;
  }

  /** It counts ticks and not time, so that however long this process is busy, that is one tick of silence. */
  private watchForSilence(): NodeJS.Timeout {
    let [bytesRead, silence] = [this.socket?.bytesRead ?? 0, 0];
    return setInterval(() => {
      const isHeld = this.raw.requestQueue.throttledUntil > Date.now();
      silence = isHeld || (this.socket?.bytesRead ?? 0) > bytesRead ? 0 : silence + TICK;
      bytesRead = this.socket?.bytesRead ?? 0;
      if (silence >= LONGEST_SILENCE) this.destroy(new Silence(this.address));
    }, TICK);
  }

  private lost({ message, code }: NodeJS.ErrnoException): KafkaFailure {
    const advice = 'See that it runs, and that KAFKA_BROKERS, KAFKA_SSL and the SASL settings fit its listener.';
    const reason = `The Kafka broker at ${this.address} cannot be reached: ${message.trim() || code}. ${advice}`;
    return new KafkaFailure(reason, undefined, true);
  }

  private explain(error: Error): KafkaFailure {
    if (error instanceof KafkaFailure) return error;
    const advice = /SASL/.test(error.name + error.message) ? ' Check the KAFKA_SASL_ settings.' : '';
    const reason = error.message.replace(/\.?$/, '.');
    return new KafkaFailure(`A request to the Kafka broker at ${this.address} failed: ${reason}${advice}`);
  }
}
