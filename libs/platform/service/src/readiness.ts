import { within } from './within';

type Checks = Readonly<Record<string, (() => Promise<unknown>) | undefined>>;

/** A check rejects if its dependency is down. One that this deployment lacks is undefined. */
export interface Dependencies {
  /** The service can do none of its work without these. */
  readonly needs: Checks;
  /** Without these, work is put off but requests are still served, so traffic must keep coming. */
  readonly uses?: Checks;
}

export interface Readiness {
  readonly status: 'ready' | 'degraded' | 'unready';
  readonly dependencies: Readonly<Record<string, 'up' | 'down'>>;
}

const PATIENCE = 4000;

export async function readinessOf({ needs, uses = {} }: Dependencies): Promise<Readiness> {
  const checks = Object.entries({ ...needs, ...uses }).flatMap(([name, check]) => (check ? [{ name, check }] : []));
  const states = await Promise.all(
    checks.map(
      async ({ name, check }) =>
        [
          name,
          await within(PATIENCE, name, check()).then(
            () => 'up' as const,
            () => 'down' as const,
          ),
        ] as const,
    ),
  );
  const down = states.filter(([, state]) => state === 'down').map(([name]) => name);
  const status = down.some((name) => name in needs) ? 'unready' : down.length > 0 ? 'degraded' : 'ready';
  return { status, dependencies: Object.fromEntries(states) };
}
