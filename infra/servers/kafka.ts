import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { KafkaClient } from '@avantan/kafka';
import { Daemon } from './daemon';
import { type Broker, type BrokerChoices, brokerName, loadBrokers } from './kafka-brokers';
import { kafkaClassPath } from './kafka-jars';
import { composeService, type Setup } from './setup';

type Properties = Record<string, string>;

const run = promisify(execFile);
const USER = 'avantan';

/** Quick to start and small, which matters more here than peak speed. */
const JAVA = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn'];

/** Starts the brokers with these ids, or all if there is none. One of three comes up only when a second is running. */
export async function startKafka(setup: Setup, choices: BrokerChoices, ids: readonly number[]): Promise<string> {
  const layout = await loadBrokers(setup, choices);
  const missing = ids.find((id) => id > layout.length);
  if (missing) throw new Error(`There is no kafka${missing}. Start with --kafka-brokers 3, in a new folder.`);
  const common = { ...composeSettings(), ...quorumSettings(layout), ...(await secureListener(setup)) };
  const chosen = layout.filter(({ id }) => ids.length === 0 || ids.includes(id));
  await Promise.all(chosen.map((broker) => startBroker(setup, broker, common, layout.length > 1 ? '384m' : '768m')));
  return `KAFKA_BROKERS=${layout.map(({ advertisedPort }) => `127.0.0.1:${advertisedPort}`).join()}`;
}

async function startBroker(setup: Setup, broker: Broker, common: Properties, heap: string): Promise<void> {
  const name = brokerName(broker.id);
  const daemon = new Daemon(setup.folder, name);
  if (!daemon.pid) {
    const java = [`-Xmx${heap}`, ...JAVA, '-cp', kafkaClassPath()];
    const [file, data] = [join(setup.folder, `${name}.properties`), join(setup.folder, name)];
    const settings = Object.entries({ ...common, ...listenerSettings(broker), 'log.dirs': data });
    writeFileSync(file, settings.map(([name, value]) => `${name}=${value}\n`).join(''), { mode: 0o600 });

    if (!existsSync(join(data, 'meta.properties'))) {
      const cluster = createHash('md5').update(setup.folder).digest('base64url');
      const user = `SCRAM-SHA-512=[name=${USER},password=${setup.password}]`;
      const format = ['format', '--config', file, `--cluster-id=${cluster}`, '--add-scram', user];
      await run('java', [...java, 'kafka.tools.StorageTool', ...format]);
    }
    await daemon.spawn('java', [...java, 'kafka.Kafka', file], 'Kafka 4 needs Java 17 or later.');
  }
  const client = new KafkaClient({ brokers: [`127.0.0.1:${broker.internalPort}`] });
  await daemon
    .waitUntil(() =>
      client.check().then(
        () => true,
        () => false,
      ),
    )
    .finally(() => client.close());
}

/** As Kafka's image reads them: `KAFKA_NODE_ID` is `node.id`. */
function composeSettings(): Properties {
  const { environment } = composeService('kafka');
  return Object.fromEntries(
    Object.entries(environment).map(([name, value]) => [
      name.slice('KAFKA_'.length).toLowerCase().replaceAll('_', '.'),
      value,
    ]),
  );
}

function quorumSettings(layout: readonly Broker[]): Properties {
  const copies = String(layout.length);
  return {
    'controller.quorum.voters': layout.map(({ id, controllerPort }) => `${id}@127.0.0.1:${controllerPort}`).join(),
    'default.replication.factor': copies,
    'offsets.topic.replication.factor': copies,
    'min.insync.replicas': layout.length > 1 ? '2' : '1',
    // A broker that was killed cannot register again until its old session ends.
    'broker.session.timeout.ms': '4000',
    'broker.heartbeat.interval.ms': '500',
    // How long a broker waits on a frozen controller before it passes requests to the new one.
    'controller.socket.timeout.ms': '5000',
    'log.cleaner.dedupe.buffer.size': String(8 << 20),
  };
}

function listenerSettings({ id, port, advertisedPort, internalPort, tlsPort, controllerPort }: Broker): Properties {
  const direct = `INTERNAL://127.0.0.1:${internalPort},SECURE://127.0.0.1:${tlsPort}`;
  return {
    'node.id': String(id),
    listeners: `PLAINTEXT://127.0.0.1:${port},${direct},CONTROLLER://127.0.0.1:${controllerPort}`,
    'advertised.listeners': `PLAINTEXT://127.0.0.1:${advertisedPort},${direct}`,
    'listener.security.protocol.map': 'PLAINTEXT:PLAINTEXT,INTERNAL:PLAINTEXT,SECURE:SASL_SSL,CONTROLLER:PLAINTEXT',
    'inter.broker.listener.name': 'INTERNAL',
  };
}

/** A listener, with TLS and SASL. Clients trust `kafka.crt`, and sign in as `avantan`. */
async function secureListener({ folder, password }: Setup): Promise<Properties> {
  const [key, certificate, keystore] = ['kafka.key', 'kafka.crt', 'kafka.pem'].map((name) => join(folder, name)) as [
    string,
    string,
    string,
  ];
  if (!existsSync(keystore)) {
    const subject = ['-subj', '/CN=127.0.0.1', '-addext', 'subjectAltName=IP:127.0.0.1'];
    await run('openssl', [
      'req',
      '-x509',
      '-newkey',
      'rsa:2048',
      '-nodes',
      '-days',
      '365',
      '-keyout',
      key,
      '-out',
      certificate,
      ...subject,
    ]);
    writeFileSync(keystore, readFileSync(key, 'utf8') + readFileSync(certificate, 'utf8'), { mode: 0o600 });
  }
  const security = 'org.apache.kafka.common.security';
  return {
    'listener.name.secure.ssl.keystore.type': 'PEM',
    'listener.name.secure.ssl.keystore.location': keystore,
    'listener.name.secure.sasl.enabled.mechanisms': 'PLAIN,SCRAM-SHA-512',
    'listener.name.secure.plain.sasl.jaas.config': `${security}.plain.PlainLoginModule required user_${USER}="${password}";`,
    'listener.name.secure.scram-sha-512.sasl.jaas.config': `${security}.scram.ScramLoginModule required;`,
  };
}
