import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@avantan/harness';
import { sql } from 'kysely';
import type { Cast } from './cast';
import type { Strike } from './fault';
import type { Lane } from './lane';
import type { Blow } from './plan';
import { eventsOfCounselling, rowsOf } from './store';

/** After this a promise has been seen to fail, and the part is brought back. */
const PATIENCE = { long: 60_000, short: 120_000 };

/** One blow, from its aim until saves work again. */
export class Ordeal {
  private strike!: Strike;
  private lanes: Lane[] = [];
  private readonly aimedAt = Date.now();
  private landedAt = 0;
  private isOn = false;
  private held = new Set<string>();
  private earlierLogs: Record<string, string> = {};

  private constructor(
    private readonly cast: Cast,
    readonly blow: Blow,
  ) {}

  static async aim(cast: Cast, blow: Blow) {
    const ordeal = new Ordeal(cast, blow);
    const scene = { dice: cast.dice.fork(), phase: blow.phase, counselling: cast.main.operator.id };
    ordeal.strike = await blow.fault.aim(cast.stage.deployment, { ...scene, onRewind: () => ordeal.rollBack() });
    return ordeal;
  }

  get rewinds() {
    return this.blow.fault.kind === 'lagging failover';
  }

  async land(moment: string) {
    const { main, bystanders, report } = this.cast;
    this.lanes = [...main.crowd.lanes, ...bystanders.crowd.lanes];
    this.isOn = true;
    this.landedAt = Date.now();
    if (this.rewinds) return this.landBehind(moment);
    const hit = await this.strike.land();
    this.landedAt = hit?.at ?? this.landedAt;
    report.landed(this.blow.fault, moment, hit?.on);
  }

  /** Lets it last until what it must spare has been seen to work, which includes `work`. Then brings the part back. */
  async endure(work?: { what: string; done: Promise<unknown> }) {
    const { report } = this.cast;
    const { fault, seconds } = this.blow;
    const stall = (since: number) => Math.max(...this.lanes.map((lane) => lane.longestStall(since)));
    const haveSaved = (since: number) => () => this.lanes.every((lane) => lane.hasSavedSince(since));

    if (fault.spares) await this.see('saves did not work again', haveSaved(this.landedAt));
    if (work) {
      let isDone = false;
      work.done.finally(() => (isDone = true)).catch(() => undefined);
      await this.see(`${work.what} did not end while the part was away`, () => isDone);
    }
    if (this.strike.isOver) await this.see('the frozen service was not replaced', this.strike.isOver);
    else await sleep(Math.max(0, this.landedAt + seconds * 1000 - Date.now()));
    const away = Date.now() - this.landedAt;
    if (fault.kind === 'freeze')
      for (const limit of [15, 30]) if (away > limit * 1000) report.count(`freezes of over ${limit} s`);
    if (fault.spares)
      report.time('a lane without a save, while a part that saves can spare is away', stall(this.landedAt));

    await this.lift();
    const backAt = Date.now();
    await eventually('saves to work again', haveSaved(backAt));
    report.time('from the parts being back to a save in every lane', stall(backAt));
    if (!fault.spares) report.time('a lane without a save, under any other fault', stall(this.landedAt));
    report.print(`  away ${away} ms; longest stall of a lane ${stall(this.landedAt)} ms`);
    if (this.rewinds) await this.see('no error in the logs says "history was rewound"', () => this.hasLoggedRewind());
    return backAt;
  }

  async lift() {
    if (!this.isOn) return;
    this.isOn = false;
    await this.strike.lift?.();
  }

  private see(breach: string, check: () => boolean) {
    const { report } = this.cast;
    return eventually(breach, check, PATIENCE[report.isLong ? 'long' : 'short']).catch(() => report.breach(breach));
  }

  /** Makes sure that the replica lacks a receipt. */
  private async landBehind(moment: string) {
    const { stage, main, bystanders, report } = this.cast;
    const lost = () => main.ledger.lost.length + bystanders.ledger.lost.length;
    const lostEarlier = lost();
    await eventually('a save that the replica lacks', () => bystanders.crowd.lanes[0]!.hasSavedSince(this.landedAt));
    const events = await eventsOfCounselling(stage.deployment, main.operator.id);

    this.earlierLogs = stage.logs();
    this.landedAt = Date.now();
    await this.strike.land();
    const lostEvents = events.filter(({ id }) => !this.held.has(id)).map(({ type }) => type);
    report.landed(this.blow.fault, moment, `losing ${['saves', ...new Set(lostEvents)].join(' + ')}`);
    expect(lost()).toBeGreaterThan(lostEarlier);
  }

  private hasLoggedRewind() {
    return Object.entries(this.cast.stage.logs())
      .flatMap(([file, text]) => text.slice(this.earlierLogs[file]?.length).split('\n'))
      .some((line) => line.includes('"level":"error"') && line.includes('history was rewound'));
  }

  private async rollBack() {
    const { stage, main, bystanders } = this.cast;
    const query = sql`select id from events where counselling in (${main.operator.id}, ${bystanders.operator.id})`;
    this.held = new Set((await rowsOf(stage.deployment, query)).map(({ id }) => id));
    for (const { ledger } of [main, bystanders]) ledger.rewind({ from: this.aimedAt, to: Date.now(), held: this.held });
  }
}
