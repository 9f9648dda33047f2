import { Gauge } from 'prom-client';
import { logger } from './logger';
import { within } from './within';

/** Less than Prometheus gives a scrape, and more than /ready gives a dependency. */
const PATIENCE = 6000;

export type Reading = readonly [labels: Readonly<Record<string, string | number>>, value: number];

/** A gauge that is read when it is scraped. If it cannot be, it has no samples, and the other metrics still come. */
export function gauge(
  name: string,
  help: string,
  labelNames: readonly string[],
  read: () => Promise<readonly Reading[]>,
): void {
  new Gauge({
    name,
    help,
    labelNames,
    async collect() {
      const readings = await within(PATIENCE, 'Its source', read()).catch((error: unknown) => {
        logger.warn({ err: error }, `${name} cannot be read`);
        return [];
      });
      this.reset();
      for (const [labels, value] of readings) this.set(labels, value);
    },
  });
}

/** A gauge with one sample for each counselling. */
export function counsellingGauge(
  name: string,
  help: string,
  ids: () => Promise<string[]>,
  read: (id: string) => Promise<number>,
): void {
  gauge(name, help, ['counselling'], async () =>
    Promise.all((await ids()).map(async (counselling) => [{ counselling }, await read(counselling)] as const)),
  );
}
