import { randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, Wire } from '@avantan/harness';
import { Platform } from '../testing/platform';
import type { Stage } from './fault';

/** In the order of their monitor ports. */
const SERVICES = ['gateway', 'applications', 'allocation-worker'];

/** `avantan serve` with its monitor ports open, and with a log that outlives its restarts. */
export class FragilePlatform extends Platform {
  private earlierOutput = '';

  override async start() {
    this.env.AVANTAN_MONITOR_PORT ??= String(await eventually('three free ports in a row', freePortsInARow));
    this.earlierOutput += this.output;
    return super.start();
  }

  get stage(): Stage {
    const innerUrl = () => [...this.output.matchAll(/"service":"applications".*"url":"(.+?)"/g)].at(-1)![1]!;
    return {
      deployment: this,
      copies: SERVICES.map((service, at) => ({
        service,
        monitor: `http://127.0.0.1:${Number(this.env.AVANTAN_MONITOR_PORT) + at}`,
        url: () => (service === 'gateway' ? this.url : innerUrl()),
      })),
      consumerFlags: [[]],
      logs: () => ({
        'serve.log': this.earlierOutput + this.output,
        'postgres.log': readFileSync(join(this.data, 'postgres.log'), 'utf8'),
      }),
    };
  }
}

/** Below those that the system hands out, so that nobody takes one while its service is down. */
async function freePortsInARow() {
  const first = randomInt(20_000, 30_000);
  const wires = await Promise.all(SERVICES.map((_, at) => Wire.to(0, first + at).catch(() => undefined)));
  await Promise.all(wires.map((wire) => wire?.close()));
  return wires.every(Boolean) && first;
}
