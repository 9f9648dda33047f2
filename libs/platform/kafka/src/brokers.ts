import { Closed, Connection, Silence } from './connection';
import { KafkaFailure } from './failure';
import type { Answers, Api } from './protocol';
import type { KafkaSettings } from './settings';

/** How long one broker has to answer before the next is asked too. */
const HEAD_START = 250;

/** The connections to a cluster. A broker serves a connection's requests in turn, so each has one to itself. */
export class Brokers {
  private readonly idle = new Set<Connection>();
  private readonly busy = new Set<Connection>();

  constructor(private readonly settings: KafkaSettings) {}

  async ask<A extends Api>(address: string, api: A, fields: object): Promise<Answers[A]> {
    const connection = this.take(address);
    try {
      const answer = await connection.ask(api, fields);
      this.idle.add(connection);
      return answer;
    } catch (error) {
      // What silenced this one has probably silenced the rest, and each would take as long to show it.
      if (error instanceof Silence) this.drop(this.idle);
      throw error;
    } finally {
      this.busy.delete(connection);
    }
  }

  /**
   * The first answer from any of them, asked in this order. One that is frozen costs only its head start. It may still
   * act on the request later, so this is only for requests that change nothing.
   */
  askAny<A extends Api>(addresses: readonly string[], api: A, fields: object): Promise<[Answers[A], string]> {
    return new Promise((resolve, reject) => {
      const failures: KafkaFailure[] = [];
      let next = 0;
      let timer: NodeJS.Timeout | undefined;
      const stopAsking = (): void => {
        clearTimeout(timer);
        next = addresses.length;
      };
      const askNext = (): void => {
        clearTimeout(timer);
        const address = addresses[next++];
        if (address === undefined) return;
        timer = setTimeout(askNext, HEAD_START);
        this.ask(address, api, fields).then(
          (answer) => {
            stopAsking();
            resolve([answer, address]);
          },
          (failure: KafkaFailure) => {
            failures.push(failure);
            if (failures.length < addresses.length && !(failure instanceof Closed)) return askNext();
            stopAsking();
            reject(failures.find(({ isPassing }) => !isPassing) ?? failures[0]!);
          },
        );
      };
      if (addresses.length > 0) askNext();
      else reject(new KafkaFailure('Kafka has no broker that is ready. See that its brokers and controllers run.'));
    });
  }

  close(): void {
    this.drop(this.idle);
    this.drop(this.busy);
  }

  private take(address: string): Connection {
    for (const connection of this.idle) if (!connection.isOpen) this.idle.delete(connection);
    const connection = [...this.idle].find((one) => one.address === address) ?? new Connection(address, this.settings);
    this.idle.delete(connection);
    this.busy.add(connection);
    return connection;
  }

  private drop(connections: Set<Connection>): void {
    for (const connection of connections) connection.destroy();
    connections.clear();
  }
}
