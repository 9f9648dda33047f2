import { type Database, lock, transact } from '@avantan/database';
import { logger, reportRewind } from '@avantan/service';
import type { Extent } from './extents';
import type { KafkaClient, Message } from './kafka-client';
import type { OnMessage, ReadMessage } from './read-topic';
import { forgetShipments, noteEnds, noteShipped, readEnds, readShipped } from './shipments';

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
    const ends = await this.soundEnds(trx, cargo);
    if (!ends) return false;

    // `wanted` was read outside this transaction, and so perhaps from a history that has since been rewound.
    const head = Math.min(wanted, await cargo.head(trx));
    const after = await readShipped(trx, topic, counselling);
    if (after >= head) return true;

    const position = Math.min(head, after + POSITIONS_IN_A_LOAD);
    const messages = await cargo.messages(trx, after, position);
    await this.kafka.send(topic, messages);
    await noteShipped(trx, topic, counselling, position);
    const newEnds = endsOf(await this.extentsOf(topic));
    // Anything else that came meanwhile is left for the next load to look at.
    if (sum(newEnds) - sum(ends) === messages.length) await noteEnds(trx, topic, newEnds);
    return position === head;
  }

  /** Undefined if there is more to look at, or if shipping must start again: that is committed before the topic is touched. */
  private async soundEnds<Mark extends object>(trx: Database, cargo: Cargo<Mark>): Promise<number[] | undefined> {
    const { topic } = cargo;
    const [noted, ends] = [await readEnds(trx, topic), endsOf(await this.extentsOf(topic))];
    if (noted.some((end, partition) => end > (ends[partition] ?? 0))) {
      logger.warn({ topic }, 'Kafka has lost messages that it acknowledged, so all are sent again');
      await forgetShipments(trx, topic);
      return undefined;
    }
    if (sum(ends) === sum(noted)) return ends;

    const { marks, reached } = await this.marksAfter(cargo, noted);
    const lost = await cargo.lostAmong(trx, marks);
    if (lost.length > 0) {
      if (await forgetShipments(trx, topic)) return undefined;
      reportRewind(`the topic ${topic}, which is emptied and filled again`, lost);
      // No further, since a process that froze here may wake after another has filled the topic again.
      await this.kafka.truncate(topic, ends);
    }
    const isWhole = lost.length > 0 || marks.length < MARKS_IN_A_LOOK;
    await noteEnds(trx, topic, isWhole ? ends : ends.map((_, partition) => reached.get(partition) ?? 0));
    return isWhole ? ends : undefined;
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

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, one) => total + one, 0);
}
