import { freePort } from '@avantan/embedded-postgres';
import { describeWithServers, eventually, Wire } from '@avantan/harness';
import { Queue } from 'bullmq';
import { keepsTheContract } from './testing/contract';
import { QueueUser } from './testing/queue-user';
import { PASSWORD, startRedis, stopEveryRedis } from './testing/redis-server';

const worker = async (url: string) => (await QueueUser.at(url)).wakes().allocates();
const refuses = (user: QueueUser, why: RegExp) => eventually(`${why}`, async () => why.test(await user.fault()));

describeWithServers('queues on Redis', () => {
  let redis: Awaited<ReturnType<typeof startRedis>>;
  beforeEach(async () => (redis = await startRedis()));
  afterEach(async () => {
    await QueueUser.closeAll();
    await stopEveryRedis();
  });

  keepsTheContract(() => redis.url);

  it('takes jobs from the keys and the database that earlier releases use', async () => {
    const user = await worker(`${redis.url}/3`);
    const earlier = new Queue('rounds', { prefix: 'avantan', connection: { url: `${redis.url}/3` } });
    await earlier.add('wake', { counselling: 'old' }).finally(() => earlier.close());
    await eventually('the wake', () => user.woken.length);
    expect([user.woken, await redis.call('keys *')]).toEqual([['old'], []]);
  });

  it('refuses jobs while Redis is away, and takes them when it is back with nothing', async () => {
    const wire = await Wire.to(await freePort());
    const user = await worker(wire.through(redis.url));
    await expect(user.queues.wakeNow('lost')).rejects.toThrow();
    wire.target = redis.port;
    await user.roundTrip().finally(() => wire.close());
    expect(user.woken).not.toContain('lost');
  });

  it('is unready while Redis is full', async () => {
    const user = await (await worker(redis.url)).ready();
    await redis.call('config set maxmemory 1');
    await refuses(user, /OOM/);
    await redis.call('config set maxmemory 0');
    await user.roundTrip();
  });

  it('is unready while its workers cannot take jobs, though jobs can be added', async () => {
    await redis.call('acl setuser default -rpoplpush');
    const [giver, taker] = [await QueueUser.at(redis.url), await worker(redis.url)];
    await giver.ready();
    await refuses(taker, /can't run this command|no permissions/);
    await redis.call('acl setuser default +rpoplpush');
    await giver.roundTrip(taker);
  });

  it('leaves a primary that has become a replica, for one that is behind', async () => {
    const [behind, wire] = [await startRedis(), await Wire.to(redis.port)];
    const user = await worker(wire.through(redis.url));
    await user.roundTrip();
    await redis.call(`replicaof 127.0.0.1 ${behind.port}`);
    await refuses(user, /read-only replica/);
    wire.target = behind.port;
    await user.roundTrip().finally(() => wire.close());
  });

  it('follows a sentinel to the new primary', async () => {
    const replica = await startRedis(`replicaof 127.0.0.1 ${redis.port}`);
    await redis.until('info replication', 'state=online');
    const sentinel = await startRedis(
      `sentinel monitor jobs 127.0.0.1 ${redis.port} 1`,
      `sentinel auth-pass jobs ${PASSWORD}`,
    );
    const user = await worker(`${sentinel.url}?name=jobs`);
    await user.roundTrip();
    await eventually('the failover', () => sentinel.call('sentinel failover jobs').catch(() => false));
    await replica.until('info replication', 'role:master');
    redis.server.kill('SIGKILL');
    await user.roundTrip();
  });

  it('works on a cluster, follows its keys to another node, and keeps deployments apart by number', async () => {
    const startNode = async () => {
      const bus = await freePort();
      return { ...(await startRedis('cluster-enabled yes', `cluster-port ${bus}`)), bus };
    };
    const [first, second] = [await startNode(), await startNode()];
    await first.call('cluster addslotsrange 0 16383');
    await first.call(`cluster meet 127.0.0.1 ${second.port} ${second.bus}`);
    for (const node of [first, second]) await node.until('cluster info', 'cluster_state:ok');
    const user = await worker(`redis://127.0.0.1:${await freePort()},${second.url}`);
    const other = await worker(`${first.url}/1`);
    await user.roundTrip();

    const [slot, id] = [await first.call('cluster keyslot {avantan}'), await second.call('cluster myid')];
    await second.call(`cluster setslot ${slot} importing ${await first.call('cluster myid')}`);
    await second.call(`cluster setslot ${slot} node ${id}`);
    await eventually('the move', () => first.call('get {avantan}').catch(({ message }) => /MOVED/.test(message)));
    await user.roundTrip();
    await other.ready();
    expect(await second.call('keys *:rounds:events')).toEqual(['{avantan}:rounds:events']);
    expect(await first.call('keys *:rounds:meta')).toEqual(['{avantan1}:rounds:meta']);
  });
});
