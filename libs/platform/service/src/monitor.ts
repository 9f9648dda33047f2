import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { collectDefaultMetrics, register } from 'prom-client';
import { gauge } from './gauges';
import { loopAges } from './loops';
import { type Dependencies, readinessOf } from './readiness';
import type { Stop } from './repeat';
import { listenHost } from './settings';

/** Serves `/live`, `/ready` and `/metrics` on `AVANTAN_MONITOR_PORT`, if that is set. It is never the public port. */
export async function startMonitor(dependencies: Dependencies): Promise<Stop> {
  const port = process.env.AVANTAN_MONITOR_PORT;
  if (!port) return () => Promise.resolve();
  collectDefaultMetrics();
  gauge('avantan_loop_age_seconds', 'The time since a background loop last finished a run.', ['loop'], () =>
    Promise.resolve(loopAges().map(([loop, age]) => [{ loop }, age])),
  );
  gauge('avantan_dependency_up', '1 if a dependency works, as /ready judges it.', ['dependency'], async () =>
    Object.entries((await readinessOf(dependencies)).dependencies).map(([dependency, state]) => [
      { dependency },
      Number(state === 'up'),
    ]),
  );

  async function answer(path: string | undefined, response: ServerResponse): Promise<void> {
    const json = (status: number, body: object): void =>
      void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (path === '/live') return json(200, { status: 'alive' });
    if (path === '/ready') {
      const readiness = await readinessOf(dependencies);
      return json(readiness.status === 'unready' ? 503 : 200, readiness);
    }
    if (path !== '/metrics') return json(404, { message: 'This port has /live, /ready and /metrics.' });
    const metrics = await register.metrics();
    response.writeHead(200, { 'content-type': register.contentType }).end(metrics);
  }

  const server = createServer(
    (request, response) => void answer(request.url?.split('?')[0], response).catch(() => response.destroy()),
  );
  await once(server.listen(Number(port), listenHost()), 'listening');
  return () => {
    server.close().closeAllConnections();
    return Promise.resolve();
  };
}
