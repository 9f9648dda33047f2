import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@avantan/embedded-postgres';
import type { Setup } from './setup';

export interface Broker {
  readonly id: number;
  readonly port: number;
  /** Where clients are told to connect: `port`, or that of a proxy in front of it. */
  readonly advertisedPort: number;
  /** For the other brokers, which go by no proxy. */
  readonly internalPort: number;
  readonly tlsPort: number;
  readonly controllerPort: number;
}

export interface BrokerChoices {
  readonly kafkaBrokers?: string;
  readonly kafkaAdvertisedPorts?: number[];
}

/** The name of its files. */
export const brokerName = (id: number): string => (id === 1 ? 'kafka' : `kafka${id}`);

/** The first broker has the setup's ports. The rest is as it was at the last start in this folder. */
export async function loadBrokers(setup: Setup, choices: BrokerChoices): Promise<Broker[]> {
  const file = join(setup.folder, 'kafka-brokers.json');
  const before = existsSync(file) ? readFileSync(file, 'utf8') : '[]';
  const known = JSON.parse(before) as Broker[];
  const count = Number(choices.kafkaBrokers ?? (known.length || 1));
  if (known.length > 0 && known.length !== count)
    throw new Error(`--kafka-brokers was ${known.length} in ${setup.folder}. Use a new folder for ${count}.`);
  if (choices.kafkaAdvertisedPorts && choices.kafkaAdvertisedPorts.filter((port) => port > 0).length !== count)
    throw new Error(`--kafka-advertised-ports needs one port for each broker: ${count} in all.`);

  const first = { port: setup.kafkaPort, tlsPort: setup.kafkaTlsPort, controllerPort: setup.kafkaControllerPort };
  const brokers: Broker[] = [];
  for (let index = 0; index < count; index++) {
    const last = known[index];
    const { port, tlsPort, controllerPort } =
      index === 0
        ? first
        : (last ?? { port: await freePort(), tlsPort: await freePort(), controllerPort: await freePort() });
    const proxyPort = last?.advertisedPort === last?.port ? undefined : last?.advertisedPort;
    const advertisedPort = choices.kafkaAdvertisedPorts?.[index] ?? proxyPort ?? port;
    const internalPort = last?.internalPort ?? (await freePort());
    brokers.push({ id: index + 1, port, advertisedPort, internalPort, tlsPort, controllerPort });
  }
  if (JSON.stringify(brokers) !== before) writeFileSync(file, JSON.stringify(brokers));
  return brokers;
}
