import type { EventMark, StoredEvent } from '@avantan/event-store';
import type { Message, ReadMessage } from '@avantan/kafka';
import type { Barrier } from './event-log';

/** A seat matrix is one event of several megabytes, and Kafka takes about one at a time. */
const PART_BYTES = 500_000;

/** The value is the event's data, or a part of it. All else is in headers. */
export function* eventMessages(counselling: string, { data, ...envelope }: StoredEvent): Generator<Message> {
  const bytes = Buffer.from(data);
  const parts = Math.ceil(bytes.length / PART_BYTES);
  const event = JSON.stringify(envelope);
  for (let part = 0; part < parts; part++) {
    const value = bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES);
    yield { key: `${counselling}/${envelope.stream}`, value, headers: { event, part: `${part + 1}/${parts}` } };
  }
}

export function barrierMessage(counselling: string, barrier: Barrier, partition: number): Message {
  const headers = { barrier: String(barrier.closing.version) };
  return { key: counselling, partition, value: Buffer.from(JSON.stringify(barrier)), headers };
}

export function barrierIn(message: ReadMessage, cutOff: number): Barrier | undefined {
  return message.header('barrier') === String(cutOff) ? (JSON.parse(message.value.toString()) as Barrier) : undefined;
}

/** The event that a message is a part of, or a barrier for. */
export function markIn(counselling: string, message: ReadMessage): (EventMark & Pick<StoredEvent, 'type'>) | undefined {
  const envelope = message.header('event');
  if (envelope === undefined && message.header('barrier') === undefined) return undefined;
  const { stream, version, id, type } = envelope
    ? (JSON.parse(envelope) as StoredEvent)
    : (JSON.parse(message.value.toString()) as Barrier).closing;
  return { counselling, stream, version, id, type };
}

/** Joins parts into events. A relay that died can have sent some parts of one before another relay sends them all. */
export class EventAssembler {
  private readonly unfinished = new Map<string, Buffer[]>();

  add(message: ReadMessage): StoredEvent | undefined {
    const event = message.header('event');
    if (event === undefined) return undefined;
    const [part = 1, parts = 1] = message.header('part')!.split('/').map(Number);
    const received = this.unfinished.get(event) ?? [];
    if (part === received.length + 1) received.push(message.value);
    if (received.length < parts) {
      this.unfinished.set(event, received);
      return undefined;
    }
    this.unfinished.delete(event);
    return { ...(JSON.parse(event) as Omit<StoredEvent, 'data'>), data: Buffer.concat(received).toString() };
  }
}
