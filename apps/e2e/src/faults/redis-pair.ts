import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, TestServers, Wire } from '@avantan/harness';
import { Redis } from 'ioredis';

const portOf = ({ env }: TestServers) => Number(new URL(env.REDIS_URL!).port);

/** Two Redis servers, with a wire to the one that is primary. */
export class RedisPair {
  private constructor(
    public primary: TestServers,
    private replica: TestServers,
    readonly wire: Wire,
  ) {}

  static async start() {
    const [primary, replica] = [await new TestServers().start('redis'), new TestServers()];
    writeFileSync(join(replica.folder, 'password'), primary.read('password'), { mode: 0o600 });
    return new RedisPair(primary, await replica.start('redis'), await Wire.to(portOf(primary)));
  }

  get url() {
    return this.wire.through(this.primary.env.REDIS_URL!);
  }

  ping() {
    return tell(this.primary, 'ping');
  }

  /** Resolves when the replica has caught up. */
  async replicate() {
    for (const server of [this.primary, this.replica]) {
      await tell(server, 'config', 'set', 'masterauth', server.read('password'));
      await tell(server, 'config', 'set', 'repl-diskless-sync-delay', '0');
      // A replica saves what it is sent, and would bring those jobs back if it were killed as the primary.
      await tell(server, 'config', 'set', 'repl-diskless-load', 'swapdb');
    }
    await tell(this.replica, 'replicaof', '127.0.0.1', String(portOf(this.primary)));
    await eventually("Redis's replica", async () =>
      String(await tell(this.replica, 'info', 'replication')).includes('master_link_status:up'),
    );
  }

  /** Open connections stay with the old primary, which has become a read-only replica. */
  async failOver() {
    [this.primary, this.replica] = [this.replica, this.primary];
    await tell(this.primary, 'replicaof', 'no', 'one');
    this.wire.target = portOf(this.primary);
    await tell(this.replica, 'replicaof', '127.0.0.1', String(portOf(this.primary)));
  }

  async discard() {
    await Promise.all([this.wire.close(), this.primary.discard(), this.replica.discard()]);
  }
}

async function tell({ env }: TestServers, command: string, ...args: string[]) {
  const redis = new Redis(env.REDIS_URL!, { retryStrategy: () => null }).on('error', () => undefined);
  return redis.call(command, ...args).finally(() => redis.disconnect());
}
