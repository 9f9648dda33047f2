import type { KafkaMessage } from 'kafkajs';
import { KafkaFailure, type Outcome, UNSUPPORTED_VERSION } from './failure';
import { apiKeys, Encoder, type Exchange, requests, type Versions } from './kafkajs-parts';

interface PartitionOutcome extends Outcome {
  readonly partition: number;
}

interface ByTopic<T> {
  readonly partitions: (PartitionOutcome & T)[];
}

export interface PartitionState {
  readonly partitionId: number;
  readonly leader: number;
  readonly replicas: number[];
  readonly isr: number[];
}

export interface ConfigEntry {
  readonly configName: string;
  readonly configValue: string;
  readonly configSource: number;
}

/** The requests that we make, and what we read of each answer. */
export interface Answers {
  ApiVersions: Outcome & { apiVersions: { apiKey: number; maxVersion: number }[] };
  Metadata: {
    brokers: { nodeId: number; host: string; port: number }[];
    controllerId: number;
    topicMetadata: { topicErrorCode: number; partitionMetadata: PartitionState[] }[];
  };
  ListOffsets: { responses: ByTopic<{ offset: string; timestamp: string }>[] };
  Fetch: { responses: ByTopic<{ messages: (KafkaMessage & { isControlRecord?: boolean })[] }>[] };
  Produce: { topics: ByTopic<object>[] };
  DeleteRecords: { topics: ByTopic<object>[] };
  CreateTopics: { topicErrors: Outcome[] };
  DeleteTopics: { topicErrors: Outcome[] };
  DescribeConfigs: { resources: (Outcome & { configEntries: ConfigEntry[] })[] };
  IncrementalAlterConfigs: { resources: Outcome[] };
}

export type Api = keyof Answers;

export const RESOURCE = { topic: 2, broker: 4 };

const SET = 0;

/** In the newest version that both sides know. An answer comes whole, with its error codes for the caller to judge. */
export function exchangeOf(api: Api, fields: object, versions: Versions): Exchange {
  const newest = versions[apiKeys[api]!]?.maxVersion;
  if (newest === undefined) throw new KafkaFailure(`This Kafka does not serve ${api} requests.`, UNSUPPORTED_VERSION);
  const { request, response } =
    api === 'IncrementalAlterConfigs' ? setConfigs(fields as Changes) : defined(api, newest, fields);
  // kafkajs writes an empty list of topics as null, which means all of them.
  const encode = (): ReturnType<typeof request.encode> =>
    Promise.resolve(new Encoder().writeArray((fields as { topics: string[] }).topics).writeBoolean(false));
  return {
    request: api === 'Metadata' ? { ...request, encode } : request,
    response: { ...response, parse: (decoded) => Promise.resolve(decoded) },
  };
}

function defined(api: string, newest: number, fields: object): Exchange {
  const definition = requests[api]!;
  return definition.protocol({ version: Math.min(newest, Math.max(...definition.versions.map(Number))) })(fields);
}

interface Changes {
  readonly topic: string;
  readonly values: Record<string, string>;
}

/** kafkajs has only AlterConfigs, which resets every setting that it does not name. The two have the same answer. */
function setConfigs({ topic, values }: Changes): Exchange {
  const entries = Object.entries(values).map(([name, value]) =>
    new Encoder().writeString(name).writeInt8(SET).writeString(value),
  );
  const resource = new Encoder().writeInt8(RESOURCE.topic).writeString(topic).writeArray(entries);
  const { request, response } = defined('AlterConfigs', 0, {});
  const body = new Encoder().writeArray([resource]).writeBoolean(false);
  return {
    request: { ...request, apiKey: apiKeys.IncrementalAlterConfigs!, encode: () => Promise.resolve(body) },
    response,
  };
}
