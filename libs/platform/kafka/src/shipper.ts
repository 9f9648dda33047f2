import { type Database, lock, transact } from '@avantan/database';
import { logger, reportRewind } from '@avantan/service';
import type { Extent } from './extents';
import type { KafkaClient, Message } from './kafka-client';
import type { OnMessage, ReadMessage } from './read-topic';
import { forgetShipments, noteShipped, noteSpan, readShipped, readSpan, type Span } from './shipments';

/** A counselling's numbered rows in PostgreSQL, and the topic that they are copied to. */
export interface Cargo<Mark extends object> {
  readonly topic: string;
  readonly partitions: number;
  readonly counselling: string;
  /** The position of the last row. */
  head(db: Database): Promise<number>;
  messages(trx: Database, after: number, upTo: number): Promise<Message[]>;
  /** What a message says that the store has. Undefined if it is none of this store's. */
  markOf(message: ReadMessage): Mark | undefined;
  lostAmong(trx: Database, marks: readonly Mark[]): Promise<Mark[]>;
}

const POSITIONS_IN_A_LOAD = 5000;
const MARKS_IN_A_LOOK = 50_000;
const TOPIC_CHECK_INTERVAL = 5000;

/**
 * Copies rows to Kafka, at least once and in order. It notes how far it got only after Kafka has acknowledged, and one
 * process at a time ships to a topic. It also notes where the topic then ended, and adds to none that has less than that,
 * or has more that the store knows nothing of: such a copy is made again.
 */
export class Shipper {
  private readonly checkedAt = new Map<string, number>();

  constructor(
    private readonly db: Database,
    private readonly kafka: KafkaClient,
  ) {}

  async ship<Mark extends object>(cargo: Cargo<Mark>): Promise<void> {
    const { topic, counselling } = cargo;
    const isChecked = performance.now() - (this.checkedAt.get(topic) ?? -Infinity) < TOPIC_CHECK_INTERVAL;
    const wanted = await cargo.head(this.db);
    if (isChecked && (await this.shipped(topic, counselling)) >= wanted) return;

    if (!isChecked) await this.expectTopic(cargo);
    while (!(await transact(this.db, (trx) => this.shipLoad(trx, cargo, wanted))));
    if (!isChecked) this.checkedAt.set(topic, performance.now());
  }

  /** The position up to which Kafka has it all. */
  shipped(topic: string, counselling: string): Promise<number> {
    return readShipped(this.db, topic, counselling);
  }

  /** By partition, where a reader must begin, whatever Kafka shows before that. */
  async startsOf(topic: string): Promise<ReadonlyMap<number, number>> {
    return new Map((await readSpan(this.db, topic)).starts.entries());
  }

  /** Makes the next `ship` start from the first row. `meanwhile` runs while nobody ships to the topic. */
  rewind(topic: string, counselling?: string, meanwhile?: () => Promise<void>): Promise<void> {
    this.checkedAt.delete(topic);
    return transact(this.db, async (trx) => {
      await lock(trx, 'topic', topic);
      await forgetShipments(trx, topic, counselling);
      await meanwhile?.();
    });
  }

  /** A topic that is lost is filled again from the start. The rewind commits first, so a crash between the two loses nothing. */
  private async expectTopic({ topic, partitions }: Cargo<object>): Promise<void> {
    const exists = await this.kafka.hasTopic(topic);
    if (!exists) await this.rewind(topic);
    // It also reviews the settings of a topic that somebody else made.
    if (!exists || !this.checkedAt.has(topic)) await this.kafka.createTopic(topic, partitions);
  }

  /** Returns whether it has come as far as `wanted`. */
  private async shipLoad<Mark extends object>(trx: Database, cargo: Cargo<Mark>, wanted: number): Promise<boolean> {
    const { topic, counselling } = cargo;
    await lock(trx, 'topic', topic);
    const span = await this.soundSpan(trx, cargo);
    if (!span) return false;

    // `wanted` was read outside this transaction, and so perhaps from a history that has since been rewound.
    const head = Math.min(wanted, await cargo.head(trx));
    const after = await readShipped(trx, topic, counselling);
    if (after >= head) return true;

    const position = Math.min(head, after + POSITIONS_IN_A_LOAD);
    const messages = await cargo.messages(trx, after, position);
    await this.kafka.send(topic, messages);
    await noteShipped(trx, topic, counselling, position);
    const ends = endsOf(await this.extentsOf(topic));
    // Anything else that came meanwhile is left for the next load to look at.
    if (sum(ends) - sum(span.ends) === messages.length) await noteSpan(trx, topic, { ...span, ends });
    return position === head;
  }

  /** Undefined if there is more to look at, or if shipping must start again: that is committed before the topic is touched. */
  private async soundSpan<Mark extends object>(trx: Database, cargo: Cargo<Mark>): Promise<Span | undefined> {
    const { topic } = cargo;
    const [noted, extents] = [await readSpan(trx, topic), await this.extentsOf(topic)];
    const ends = endsOf(extents);
    if (noted.ends.some((end, partition) => !isWithin(end, extents[partition]))) {
      logger.warn({ topic }, 'Kafka has lost messages that it acknowledged, so all are sent again');
      await forgetShipments(trx, topic);
      return undefined;
    }
    if (noted.starts.some((start, partition) => start > extents[partition]!.low))
      await this.kafka.truncate(topic, noted.starts);
    if (sum(ends) === sum(noted.ends)) return { ...noted, ends };

    const { marks, reached } = await this.marksAfter(cargo, noted.ends);
    const lost = await cargo.lostAmong(trx, marks);
    if (lost.length > 0) {
      if (await forgetShipments(trx, topic)) return undefined;
      reportRewind(`the topic ${topic}, which is emptied and filled again`, lost);
      // No further, since a process that froze here may wake after another has filled the topic again.
      await this.kafka.truncate(topic, ends);
    }
    const isWhole = lost.length > 0 || marks.length < MARKS_IN_A_LOOK;
    const span = {
      // What is gone was not looked at, so it must stay gone.
      starts: lost.length > 0 ? ends : extents.map(({ low }, partition) => Math.max(low, noted.starts[partition] ?? 0)),
      ends: isWhole ? ends : extents.map(({ low }, partition) => reached.get(partition) ?? low),
    };
    await noteSpan(trx, topic, span);
    return isWhole ? span : undefined;
  }

  private async marksAfter<Mark extends object>(
    cargo: Cargo<Mark>,
    from: readonly number[],
  ): Promise<{ marks: Mark[]; reached: ReadonlyMap<number, number> }> {
    const [marks, reached] = [[] as Mark[], new Map(from.entries())];
    const onMessage: OnMessage = (message) => {
      if (marks.length === MARKS_IN_A_LOOK) return 'stop';
      const mark = cargo.markOf(message);
      if (mark) marks.push(mark);
      reached.set(message.partition, message.offset + 1);
      return undefined;
    };
    await this.kafka.read(cargo.topic, onMessage, new Map(reached));
    return { marks, reached };
  }

  private async extentsOf(topic: string): Promise<Extent[]> {
    const extents = await this.kafka.extentsOf(topic);
    if (extents) return extents;
    this.checkedAt.delete(topic);
    throw new Error(`Kafka has lost the topic ${topic}. It will be made again.`);
  }
}

function endsOf(extents: readonly Extent[]): number[] {
  return extents.map(({ high }) => high);
}

function isWithin(offset: number, extent: Extent | undefined): boolean {
  return extent !== undefined && extent.low <= offset && offset <= extent.high;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, one) => total + one, 0);
}
