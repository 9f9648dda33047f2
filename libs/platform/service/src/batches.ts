interface Waiting<Item, Result> {
  readonly item: Item;
  readonly since: number;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

interface Queue<Item, Result> {
  readonly waiting: Waiting<Item, Result>[];
  running: number;
}

interface Options<Item> {
  /** The most that a batch's items can weigh together. A heavier item goes alone. */
  readonly largest: number;
  readonly weigh?: (item: Item) => number;
}

/** Batches under way for each key: while one waits for its answer, the next can be got ready. */
const LANES = 2;

/**
 * Does for many calls at once what costs much the same as for one. Nothing waits for a batch to fill: it is whatever
 * came for one key meanwhile. A call is answered by work that began after it, so a read is never stale.
 */
export class Batches<Item, Result> {
  private readonly queues = new Map<string, Queue<Item, Result>>();

  /** `work` gives a result for each item, in their order. If it throws, all of them fail. */
  constructor(
    private readonly work: (key: string, items: Item[]) => Promise<readonly Result[]>,
    private readonly options: Options<Item>,
  ) {}

  add(key: string, item: Item): Promise<Result> {
    const queue = this.queues.get(key) ?? { waiting: [], running: 0 };
    this.queues.set(key, queue);
    return new Promise((resolve, reject) => {
      if (queue.waiting.push({ item, since: performance.now(), resolve, reject }) === 1) this.startSoon(key, queue);
    });
  }

  /** How many calls are in no batch yet, and for how many milliseconds the first has waited. */
  backlog(key: string): { count: number; wait: number } {
    const waiting = this.queues.get(key)?.waiting ?? [];
    return { count: waiting.length, wait: waiting[0] ? performance.now() - waiting[0].since : 0 };
  }

  /** After the requests that have already arrived are read, so that they come along. */
  private startSoon(key: string, queue: Queue<Item, Result>): void {
    setImmediate(() => {
      while (queue.waiting.length > 0 && queue.running < LANES) void this.run(key, queue);
    });
  }

  private async run(key: string, queue: Queue<Item, Result>): Promise<void> {
    const { largest, weigh = () => 1 } = this.options;
    let weight = 0;
    const excess = queue.waiting.findIndex(({ item }, at) => (weight += weigh(item)) > largest && at > 0);
    const batch = queue.waiting.splice(0, excess < 0 ? Infinity : excess);
    queue.running++;
    try {
      const items = batch.map(({ item }) => item);
      const results = await this.work(key, items);
      batch.forEach(({ resolve }, at) => resolve(results[at]!));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    queue.running--;
    if (queue.waiting.length > 0) this.startSoon(key, queue);
    else if (queue.running === 0) this.queues.delete(key);
  }
}
