import { type Database, readStoreId } from '@avantan/database';
import { closingIdOf, lostAmong, type StoredEvent, tallyBefore } from '@avantan/event-store';
import { type KafkaClient, type Message, type OnMessage, Shipper } from '@avantan/kafka';
import type { Barrier, Bookmark, EventLog, Replayed } from './event-log';
import { extendLog, logExtent, logPosition } from './extend-log';
import { barrierIn, barrierMessage, EventAssembler, eventMessages, markIn } from './kafka-messages';
import { type LogRange, readLog } from './read-log';

const PARTITIONS = 4;

/** The log as a topic for each counselling, so that a replay reads no other's. A stream keeps to one partition. */
export class KafkaLog implements EventLog {
  private readonly shipper: Shipper;

  constructor(
    private readonly db: Database,
    private readonly kafka: KafkaClient,
  ) {
    this.shipper = new Shipper(db, kafka);
  }

  async topicOf(counselling: string): Promise<string> {
    return `avantan.events.v1.${counselling}.${await readStoreId(this.db)}`;
  }

  async relay(counselling: string): Promise<void> {
    const topic = await this.topicOf(counselling);
    await extendLog(this.db, counselling);
    await this.shipper.ship({
      topic,
      partitions: PARTITIONS,
      counselling,
      head: (db) => logPosition(db, counselling),
      messages: (trx, after, upTo) => this.messages(trx, topic, { counselling, after, upTo }),
      markOf: (message) => markIn(counselling, message),
      lostAmong,
    });
  }

  async lag(counselling: string): Promise<number> {
    const shipped = await this.shipper.shipped(await this.topicOf(counselling), counselling);
    const { position, waiting } = await logExtent(this.db, counselling);
    return position + waiting - shipped;
  }

  async replay(
    counselling: string,
    cutOff: number,
    onEvent: (event: StoredEvent) => void,
    from?: Bookmark,
  ): Promise<Replayed> {
    const topic = await this.topicOf(counselling);
    const closingId = await closingIdOf(this.db, { counselling, cutOff, attempt: 1 });
    const wasShippedWhole = (await this.lag(counselling)) === 0;
    const partitions = await this.kafka.partitionsOf(topic);
    const assembler = new EventAssembler();
    const bookmark = new Map<number, number>();
    let found: Barrier | undefined;

    const onMessage: OnMessage = (message) => {
      const event = assembler.add(message);
      if (event && event.asOf < cutOff) onEvent(event);
      const barrier = barrierIn(message, cutOff);
      // One from a history that was rewound can have the same cut-off.
      if (!barrier || barrier.closing.id !== closingId) return undefined;
      found = barrier;
      bookmark.set(message.partition, message.offset);
      return 'stop';
    };
    await this.kafka.read(topic, onMessage, await this.offsetsFrom(topic, from));
    if (found && bookmark.size === partitions.length) return { ...found, bookmark };

    // Kafka acknowledged a barrier that it no longer has. Sending everything again is safe, since repeats are dropped.
    // A bookmark proves no such loss: it may be of a topic that has since been replaced.
    if (closingId && wasShippedWhole && !from) await this.shipper.rewind(topic);
    throw new Error(`The log of ${counselling} has no barrier for cut-off ${cutOff}.`);
  }

  async follow(
    counselling: string,
    cutOff: number,
    onEvent: (event: StoredEvent) => void,
    from?: Bookmark,
  ): Promise<Bookmark> {
    const topic = await this.topicOf(counselling);
    if (!(await this.kafka.hasTopic(topic))) return new Map();
    const [offsets, assembler] = [await this.offsetsFrom(topic, from), new EventAssembler()];
    const bookmark = new Map(offsets);
    const onMessage: OnMessage = (message) => {
      const event = assembler.add(message);
      if (!event) return undefined;
      if (event.asOf >= cutOff) return 'stop';
      onEvent(event);
      // It moves only past whole events, so it is never inside one, or past the barrier of a cut-off to come.
      bookmark.set(message.partition, message.offset + 1);
      return undefined;
    };
    await this.kafka.read(topic, onMessage, offsets);
    return bookmark;
  }

  /** Replaces the topic with a new copy of what the store holds. */
  async refill(counselling: string): Promise<void> {
    const topic = await this.topicOf(counselling);
    await this.shipper.rewind(topic, counselling, () => this.kafka.deleteTopic(topic));
    await this.relay(counselling);
  }

  private async offsetsFrom(topic: string, from: Bookmark | undefined): Promise<Bookmark> {
    const [partitions, starts] = [await this.kafka.partitionsOf(topic), await this.shipper.startsOf(topic)];
    return new Map(partitions.map((at) => [at, Math.max(from?.get(at) ?? 0, starts.get(at) ?? 0)]));
  }

  private async messages(trx: Database, topic: string, range: LogRange): Promise<Message[]> {
    const { counselling } = range;
    const messages: Message[] = [];
    for await (const page of readLog(trx, range)) {
      for (const event of page) {
        if (event.type === 'RoundClosed') {
          const barrier = { ...(await tallyBefore(trx, counselling, event.version)), closing: event };
          const partitions = await this.kafka.partitionsOf(topic);
          messages.push(...partitions.map((partition) => barrierMessage(counselling, barrier, partition)));
        }
        messages.push(...eventMessages(counselling, event));
      }
    }
    return messages;
  }
}
