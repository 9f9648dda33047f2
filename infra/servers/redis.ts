import { Redis } from 'ioredis';
import type { Daemon } from './daemon';
import { composeService, type Setup } from './setup';

export async function startRedis({ password, redisPort }: Setup, daemon: Daemon): Promise<string> {
  const url = `redis://:${password}@127.0.0.1:${redisPort}`;
  if (!daemon.pid) {
    const [program, ...flags] = composeService('redis').command.map((word) =>
      word.replace(/\$\{REDIS_PASSWORD.*\}/, password),
    );
    await daemon.spawn(
      program!,
      [...flags, '--bind', '127.0.0.1', '--port', String(redisPort)],
      'On Debian: apt-get install redis-server',
    );
  }
  await daemon.waitUntil(async () => {
    const redis = new Redis(url, { lazyConnect: true, retryStrategy: () => null }).on('error', () => undefined);
    return redis
      .connect()
      .then(
        () => true,
        () => false,
      )
      .finally(() => redis.disconnect());
  });
  return `REDIS_URL=${url}`;
}
