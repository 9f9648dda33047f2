import { createRedisBackend } from 'bullmq';
import { Cluster, Redis, type RedisOptions } from 'ioredis';
import type { Backend, Link } from './backend';

const NO_RETRIES = { lazyConnect: true, retryStrategy: () => null, maxRetriesPerRequest: null, disconnectTimeout: 100 };

/** `setting` is one URL or several with commas between. Each server says whether it is a primary, a sentinel or in a cluster. */
export function redisBackend(setting: string): Backend {
  const urls = setting.split(/,\s*(?=rediss?:\/\/)/);
  if (!/^rediss?:\/\//.test(setting)) throw new Error('REDIS_URL must start with redis:// or, for TLS, rediss://.');

  return async (ended) => {
    const { mode, options } = await Promise.any(urls.map((url) => identify(url, ended))).catch(
      ({ errors }: AggregateError) => Promise.reject(errors[0] as Error),
    );
    const connection = await connected(clientFor(mode, options), ended);
    // The braces keep all keys on one node. A cluster has no numbered databases, so the number goes into the keys.
    const prefix = mode === 'cluster' ? `{avantan${options.db || ''}}` : 'avantan';
    return { options: { connection, prefix }, factory: createRedisBackend as Link['factory'] };
  };
}

async function identify(url: string, ended: AbortSignal): Promise<{ mode?: string; options: RedisOptions }> {
  const redis = new Redis(url, { ...NO_RETRIES, enableReadyCheck: false });
  const options = { ...redis.options, enableReadyCheck: true };
  redis.options.db = 0;
  const info = await (await connected(redis, ended)).info().finally(() => redis.disconnect());
  const mode = /^(?:redis|server)_mode:(\w+)/m.exec(info)?.[1];
  if (mode !== 'cluster' && /^role:slave/m.test(info))
    throw new Error(
      `Redis at ${options.host}:${options.port} is a read-only replica. REDIS_URL must name the primary.`,
    );
  return { mode, options };
}

function clientFor(mode: string | undefined, options: RedisOptions): Redis | Cluster {
  const { host, port, family, username, password, tls } = options;
  if (mode === 'cluster')
    return new Cluster([{ host, port }], {
      lazyConnect: true,
      clusterRetryStrategy: () => null,
      // A certificate is for a name, not for its address.
      dnsLookup: (name, found) => found(null, name),
      redisOptions: { family, username, password, tls, maxRetriesPerRequest: null, disconnectTimeout: 100 },
    });
  if (mode !== 'sentinel') return new Redis(options);
  return new Redis({
    ...options,
    name: options.name ?? 'mymaster',
    sentinels: [{ host, port }],
    sentinelRetryStrategy: () => null,
    sentinelUsername: username,
    sentinelPassword: password,
    sentinelTLS: tls as RedisOptions['sentinelTLS'],
    enableTLSForSentinelMode: Boolean(tls),
  });
}

async function connected<Client extends Redis | Cluster>(client: Client, ended: AbortSignal): Promise<Client> {
  ended.throwIfAborted();
  ended.addEventListener('abort', () => client.disconnect());
  // `connect` says only that the connection is closed.
  let cause: Error | undefined;
  client.on('error', (error: Error) => (cause ??= error));
  await client.connect().catch((error: Error) => Promise.reject(cause ?? error));
  return client;
}
