import { stalledLoops } from './loops';
import { within } from './within';

type Checks = Readonly<Record<string, (() => unknown) | undefined>>;

/** A check throws or rejects if its dependency is down. One that this deployment lacks is undefined. */
export interface Dependencies {
  /** The service can do none of its work without these. */
  readonly needs: Checks;
  /** Without these, work is put off but requests are still served, so traffic must keep coming. */
  readonly uses?: Checks;
}

export interface Readiness {
  readonly status: 'ready' | 'degraded' | 'unready';
  readonly dependencies: Readonly<Record<string, 'up' | 'down'>>;
  /** Why each that is down is so. */
  readonly causes?: Readonly<Record<string, string>>;
  /** Background loops that have not finished a run for half a minute. */
  readonly stalled?: readonly string[];
}

const PATIENCE = 4000;

export async function readinessOf({ needs, uses = {} }: Dependencies): Promise<Readiness> {
  const checks = Object.entries({ ...needs, ...uses }).flatMap(([name, check]) => (check ? [{ name, check }] : []));
  const causes: Record<string, string> = {};
  await Promise.all(
    checks.map(({ name, check }) =>
      within(PATIENCE, name, Promise.resolve().then(check)).catch((error: NodeJS.ErrnoException) => {
        causes[name] = error.message || String(error.code);
      }),
    ),
  );
  const [down, stalled] = [Object.keys(causes), stalledLoops()];
  return {
    status: down.some((name) => name in needs) ? 'unready' : down.length + stalled.length > 0 ? 'degraded' : 'ready',
    dependencies: Object.fromEntries(checks.map(({ name }) => [name, name in causes ? 'down' : 'up'])),
    ...(down.length > 0 && { causes }),
    ...(stalled.length > 0 && { stalled }),
  };
}
