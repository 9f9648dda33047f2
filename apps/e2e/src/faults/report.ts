import { type Fault, nameOf } from './fault';

/** What is timed, and the most seconds that are promised. */
const LIMITS = {
  'a lane without a save, while a part that saves can spare is away': 10,
  'a lane without a save, under any other fault': Infinity,
  'from the parts being back to a save in every lane': Infinity,
  "a request's wait for an answer or a retryable refusal": 15,
  "a request's wait on a gateway that the balancer gave up on": Infinity,
  'from the cut-off, or the parts being back, to the allocation': Infinity,
  '/ready at 200 while the service did no work': 30,
};

export type Figure = keyof typeof LIMITS;

type Worst = Partial<Record<Figure, { seconds: number; under: string }>>;

const add = (counts: Record<string, number>, name: string, more = 1) => (counts[name] = (counts[name] ?? 0) + more);

/** What a run did and saw. A figure goes to the fault that landed last. */
export class Report {
  readonly totals: Record<string, number> = {};
  readonly worst: Worst = {};
  private readonly broken = new Map<string, string>();
  private readonly kinds: Record<string, number> = {};
  private readonly moments: Record<string, number> = {};
  private readonly faults: Record<string, { count: number; landed: Record<string, number>; worst: Worst }> = {};
  private readonly began = Date.now();
  private current = { name: '', label: 'no fault' };

  /** Only a long run is held to the time limits. */
  constructor(readonly isLong: boolean) {}

  get breaches() {
    return [...this.broken.values()];
  }

  get summary() {
    const { totals, kinds, moments, worst, faults, breaches } = this;
    return { seconds: Math.round((Date.now() - this.began) / 1000), totals, kinds, moments, worst, faults, breaches };
  }

  count(name: string, more = 1) {
    add(this.totals, name, more);
  }

  landed(fault: Fault, moment: string, detail?: string) {
    const name = nameOf(fault);
    const where = detail ? `${moment}, ${detail}` : moment;
    this.current = { name, label: `#${add(this.totals, 'faults')} ${name}, ${where}` };
    const record = (this.faults[name] ??= { count: 0, landed: {}, worst: {} });
    record.count++;
    add(record.landed, where);
    add(this.kinds, fault.kind);
    add(this.moments, moment);
    this.print(this.current.label);
  }

  time(figure: Figure, milliseconds: number, of = '') {
    const seconds = Math.round(milliseconds / 100) / 10;
    for (const worst of [this.worst, this.faults[this.current.name]?.worst ?? {}]) {
      if (seconds > (worst[figure]?.seconds ?? -1)) worst[figure] = { seconds, under: this.current.label + of };
    }
    if (this.isLong && seconds > LIMITS[figure]) this.breach(figure + of, `${seconds} s`);
  }

  /** A broken promise that leaves the run able to go on. It fails at its end. */
  breach(what: string, detail = '') {
    const key = `${this.current.label}: ${what}`;
    if (!this.broken.has(key)) this.print(`  BROKEN: ${what} ${detail}`);
    this.broken.set(key, `${key} ${detail}`.trim());
  }

  print(line: string) {
    if (this.isLong) process.stderr.write(`${new Date().toISOString()} ${line}\n`);
  }
}
