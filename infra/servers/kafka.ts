import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { KafkaClient } from '@avantan/kafka';
import type { Daemon } from './daemon';
import { kafkaClassPath } from './kafka-jars';
import { composeService, type Setup } from './setup';

const run = promisify(execFile);
const USER = 'avantan';

/** Quick to start and small, which matters more here than peak speed. */
const JAVA = [
  '-Xmx768m',
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn',
];

export async function startKafka(setup: Setup, daemon: Daemon): Promise<string> {
  const brokers = `127.0.0.1:${setup.kafkaPort}`;
  if (!daemon.pid) {
    const java = [...JAVA, '-cp', kafkaClassPath()];
    const file = join(setup.folder, 'kafka.properties');
    const settings = { ...composeSettings(), ...loopbackSettings(setup), ...(await secureListener(setup)) };
    writeFileSync(
      file,
      Object.entries(settings)
        .map(([name, value]) => `${name}=${value}\n`)
        .join(''),
      { mode: 0o600 },
    );

    if (!existsSync(join(setup.folder, 'kafka/meta.properties'))) {
      const user = `SCRAM-SHA-512=[name=${USER},password=${setup.password}]`;
      const format = [
        'format',
        '--config',
        file,
        `--cluster-id=${randomBytes(16).toString('base64url')}`,
        '--add-scram',
        user,
      ];
      await run('java', [...java, 'kafka.tools.StorageTool', ...format]);
    }
    await daemon.spawn('java', [...java, 'kafka.Kafka', file], 'Kafka 4 needs Java 17 or later.');
  }
  const client = new KafkaClient({ brokers: [brokers] });
  await daemon
    .waitUntil(() =>
      client.check().then(
        () => true,
        () => false,
      ),
    )
    .finally(() => client.close());
  return `KAFKA_BROKERS=${brokers}`;
}

/** As Kafka's image reads them: `KAFKA_NODE_ID` is `node.id`. */
function composeSettings(): Record<string, string> {
  const { environment } = composeService('kafka');
  return Object.fromEntries(
    Object.entries(environment).map(([name, value]) => [
      name.slice('KAFKA_'.length).toLowerCase().replaceAll('_', '.'),
      value,
    ]),
  );
}

function loopbackSettings({ folder, kafkaPort, kafkaTlsPort, kafkaControllerPort }: Setup): Record<string, string> {
  const listeners = `PLAINTEXT://127.0.0.1:${kafkaPort},SECURE://127.0.0.1:${kafkaTlsPort}`;
  return {
    listeners: `${listeners},CONTROLLER://127.0.0.1:${kafkaControllerPort}`,
    'advertised.listeners': listeners,
    'listener.security.protocol.map': 'PLAINTEXT:PLAINTEXT,SECURE:SASL_SSL,CONTROLLER:PLAINTEXT',
    'controller.quorum.voters': `1@127.0.0.1:${kafkaControllerPort}`,
    'log.dirs': join(folder, 'kafka'),
    // A broker that was killed cannot register again until its old session ends.
    'broker.session.timeout.ms': '4000',
    'broker.heartbeat.interval.ms': '500',
  };
}

/** A second listener, with TLS and SASL. Clients trust `kafka.crt`, and sign in as `avantan`. */
async function secureListener({ folder, password }: Setup): Promise<Record<string, string>> {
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
