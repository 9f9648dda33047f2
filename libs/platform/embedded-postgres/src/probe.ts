import { createServer, type AddressInfo } from 'node:net';
import pg from 'pg';
import { SUPERUSER } from './create-cluster';

const CANNOT_CONNECT_NOW = '57P03';

export function postgresUrl(password: string, port: number): string {
  return `postgres://${SUPERUSER}:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres`;
}

/** `busy`: it is starting, recovering or shutting down. */
export async function probe(url: string): Promise<'ready' | 'busy' | 'absent'> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 2000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    return 'ready';
  } catch (error) {
    return (error as pg.DatabaseError).code === CANNOT_CONNECT_NOW ? 'busy' : 'absent';
  } finally {
    await client.end();
  }
}

/** A port of the loopback address that nothing listens on now. */
export function freePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().on('error', reject);
    server.listen(0, '127.0.0.1', () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}
