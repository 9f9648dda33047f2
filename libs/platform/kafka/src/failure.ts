import { setTimeout as sleep } from 'node:timers/promises';
import { createErrorFromCode } from './kafkajs-parts';

export interface Outcome {
  readonly errorCode: number;
  readonly errorMessage?: string | null;
}

export const OFFSET_OUT_OF_RANGE = 1;
export const UNKNOWN_TOPIC = 3;
export const LEADER_NOT_AVAILABLE = 5;
export const REQUEST_TIMED_OUT = 7;
export const UNSUPPORTED_VERSION = 35;
export const TOPIC_ALREADY_EXISTS = 36;
export const NOT_CONTROLLER = 41;

const TOO_FEW_COPIES = 'Fewer of its copies are in sync than min.insync.replicas. Start the brokers that are down.';
const ADVICE: Record<number, string> = {
  [UNKNOWN_TOPIC]: 'The topic does not exist.',
  [REQUEST_TIMED_OUT]: 'Another broker did not confirm it in time. Look for one that is down or frozen.',
  10: "Raise the topic's max.message.bytes to 1 MB or more.",
  19: TOO_FEW_COPIES,
  20: TOO_FEW_COPIES,
  29: "Give Avantan's user all operations on topics whose names start with avantan.",
  38: 'Start more brokers, or lower KAFKA_REPLICATION_FACTOR.',
};

/** Its message is for an operator, who sees it as what a round is waiting for. */
export class KafkaFailure extends Error {
  override readonly name = 'KafkaFailure';

  constructor(
    message: string,
    /** Kafka's own, if a broker refused. */
    readonly code?: number,
    /** It may be over in a moment, as when a leader moves. */
    readonly isPassing = false,
  ) {
    super(message);
  }

  /** A broker said no, and would say it again. */
  get isRefusal(): boolean {
    return this.code !== undefined && this.code !== REQUEST_TIMED_OUT && !this.isPassing;
  }
}

export function expectSuccess({ errorCode, errorMessage }: Outcome, action: string): void {
  if (errorCode === 0) return;
  const { type, message, retriable } = createErrorFromCode(errorCode);
  const reason = [errorMessage, ADVICE[errorCode]].filter(Boolean).join(' ') || `${message}.`;
  const isPassing = retriable && errorCode !== REQUEST_TIMED_OUT;
  throw new KafkaFailure(`Kafka could not ${action} (${type}). ${reason}`, errorCode, isPassing);
}

const PAUSES = [50, 150, 300, 500];

/** Tries again for a second after a failure that passes. Longer waits are for the caller of the client. */
export async function persist<T>(attempt: () => Promise<T>): Promise<T> {
  for (const pause of PAUSES) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof KafkaFailure && error.isPassing)) throw error;
      await sleep(pause);
    }
  }
  return attempt();
}
