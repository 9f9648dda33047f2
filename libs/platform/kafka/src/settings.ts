import { readFileSync } from 'node:fs';
import type { KafkaConfig, SASLOptions } from 'kafkajs';

export interface KafkaSettings extends Pick<KafkaConfig, 'ssl' | 'sasl'> {
  readonly brokers: readonly string[];
  /** For the topics that we create. Where one is left out, the brokers' default holds. */
  readonly replicationFactor?: number;
  readonly minInsyncReplicas?: number;
}

const MECHANISMS = ['plain', 'scram-sha-256', 'scram-sha-512'];

/** Undefined if `KAFKA_BROKERS` is not set. */
export function kafkaSettings(env: NodeJS.ProcessEnv = process.env): KafkaSettings | undefined {
  const brokers = (env.KAFKA_BROKERS ?? '')
    .split(',')
    .map((broker) => broker.trim())
    .filter(Boolean);
  const malformed = brokers.find((broker) => !/^[^/:]+:\d+$/.test(broker));
  if (malformed) throw new Error(`KAFKA_BROKERS has "${malformed}". Write host:port, with commas between brokers.`);
  return brokers.length > 0 ? { brokers, ssl: tlsOf(env), sasl: saslOf(env), ...replicationOf(env) } : undefined;
}

function replicationOf(env: NodeJS.ProcessEnv): Pick<KafkaSettings, 'replicationFactor' | 'minInsyncReplicas'> {
  const [replicationFactor, minInsyncReplicas] = ['KAFKA_REPLICATION_FACTOR', 'KAFKA_MIN_INSYNC_REPLICAS'].map(
    (name) => {
      if (!env[name]) return undefined;
      if (/^[1-9]\d{0,2}$/.test(env[name])) return Number(env[name]);
      throw new Error(`${name} is "${env[name]}". Write a number of brokers, such as 3, or leave it unset.`);
    },
  );
  // Kafka would take it, and then either refuse every write or settle for fewer copies in silence.
  if (minInsyncReplicas && minInsyncReplicas > (replicationFactor ?? 1))
    throw new Error(
      `KAFKA_MIN_INSYNC_REPLICAS is ${minInsyncReplicas}. Set KAFKA_REPLICATION_FACTOR to at least that.`,
    );
  return { replicationFactor, minInsyncReplicas };
}

function tlsOf(env: NodeJS.ProcessEnv): KafkaSettings['ssl'] {
  const [ca, cert, key] = [env.KAFKA_SSL_CA, env.KAFKA_SSL_CERT, env.KAFKA_SSL_KEY].map((file) =>
    file ? readFileSync(file) : undefined,
  );
  if (ca || cert || key) return { ca, cert, key };
  // Taking a misspelt "true" for false would send applicants' claims in the clear.
  if (!['', 'true', 'false'].includes(env.KAFKA_SSL ?? '')) throw new Error('KAFKA_SSL must be true or false.');
  return env.KAFKA_SSL === 'true';
}

function saslOf(env: NodeJS.ProcessEnv): SASLOptions | undefined {
  const { KAFKA_SASL_USERNAME: username, KAFKA_SASL_PASSWORD: password } = env;
  const mechanism = env.KAFKA_SASL_MECHANISM?.toLowerCase();
  if (!mechanism && !username && !password) return undefined;
  if (mechanism && MECHANISMS.includes(mechanism) && username && password)
    return { mechanism, username, password } as SASLOptions;
  throw new Error(
    `SASL needs KAFKA_SASL_USERNAME, KAFKA_SASL_PASSWORD and KAFKA_SASL_MECHANISM (${MECHANISMS.join(', ')}).`,
  );
}
