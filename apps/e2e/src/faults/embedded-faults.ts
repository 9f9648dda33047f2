import { eventually } from '@avantan/harness';
import { SERVICES } from '../testing/compose';
import type { Platform } from '../testing/platform';
import { descendantsOf, stillAlive } from '../testing/processes';
import type { Fault } from './fault';
import { statusOf } from './ready-watch';
import { freeze, kill } from './strikes';

/** Here it is the supervisor that must bring each part back. */
export const EMBEDDED_FAULTS: Fault<Platform>[] = [
  ...[...SERVICES, 'postgres'].map(killPart),
  { kind: 'kill', part: 'everything', aim: killEverything },
  ...SERVICES.map(freezeService),
  { kind: 'freeze', part: 'postgres', aim: async (platform) => freeze((await find(platform, 'postgres')).pid) },
];

function killPart(part: string): Fault<Platform> {
  return {
    kind: 'kill',
    part,
    async aim(platform) {
      const { pid } = await find(platform, part);
      return kill([pid], () => untilBack(platform, part, pid));
    },
  };
}

function killEverything(platform: Platform) {
  const hasEnded = () => platform.process.signalCode !== null;
  return kill([platform.process.pid!], () => eventually('serve to end', hasEnded).then(() => platform.start()));
}

function freezeService(part: string): Fault<Platform> {
  return {
    kind: 'freeze',
    part,
    async aim(platform) {
      const service = await find(platform, part);
      const frozen = freeze(service.pid);
      return {
        land: frozen.land,
        isOver: () => stillAlive([service]).length === 0,
        lift() {
          frozen.lift();
          return untilBack(platform, part);
        },
      };
    },
  };
}

function find(platform: Platform, part: string, other?: number) {
  const program = part === 'postgres' ? 'bin/postgres' : `${part}.js`;
  return eventually(part, () =>
    descendantsOf(platform.process.pid!).find(({ pid, command }) => command.includes(program) && pid !== other),
  );
}

async function untilBack(platform: Platform, part: string, dead?: number) {
  await find(platform, part, dead);
  await eventually('health', async () => (await statusOf(`${platform.url}/health`, 5000)) === 200);
}
