import type { Database } from '@avantan/database';
import { reportChannel } from '@avantan/messages';
import { logger, repeat, type Stop } from '@avantan/service';
import type { Courier, Fault } from './courier';

const PROBE_LIMIT = 8000;
/** In milliseconds: how long a success vouches for the channel, and how long a run of failures speaks against it. */
const TRUSTED_FOR = 15_000;
const DOUBTED_FOR = 30_000;
/** Failures for so many applicants, with no success between them, are no longer a matter of bad addresses. */
const RUN_OF_FAILURES = 8;

/** Judges whether a channel works, from what it has just done or else by a probe, and tells the gateways. */
export class ChannelWatch {
  private judgedAt = -Infinity;
  private probeFault: string | null = null;
  private readonly failed = new Set<string>();
  private lastOutage = { status: '', at: -Infinity };
  private reported: string | null = null;

  constructor(
    private readonly db: Database,
    readonly courier: Courier,
  ) {}

  get fault(): string | null {
    const isFailing = this.failed.size >= RUN_OF_FAILURES && performance.now() - this.lastOutage.at < DOUBTED_FOR;
    return this.probeFault ?? (isFailing ? this.lastOutage.status : null);
  }

  start(): Stop[] {
    const { name } = this.courier;
    return [
      repeat(`probing ${name}`, 1000, () => this.probe()),
      repeat(`reporting on ${name}`, 1000, () => this.report()),
    ];
  }

  check(): void {
    if (this.fault) throw new Error(this.fault);
  }

  /** Any answer about the message itself shows that the other side is there. */
  note(applicant: string, fault: Fault | undefined): void {
    if (fault?.kind === 'outage') {
      if (this.failed.size < RUN_OF_FAILURES) this.failed.add(applicant);
      [this.lastOutage, this.judgedAt] = [{ status: fault.message, at: performance.now() }, -Infinity];
    } else {
      this.failed.clear();
      [this.probeFault, this.judgedAt] = [null, performance.now()];
    }
  }

  async report(): Promise<void> {
    const { fault, courier } = this;
    if (fault && fault !== this.reported) logger.error({ cause: fault }, `${courier.name} cannot deliver`);
    if (!fault && this.reported) logger.info(`${courier.name} works again`);
    this.reported = fault;
    await reportChannel(this.db, { channel: courier.channel, fault, isDemo: courier.isDemo ?? false });
  }

  private async probe(): Promise<void> {
    // A wrong password, tried too often, gets an account locked.
    const pause = this.probeFault && !this.probeFault.includes('AUTH') ? TRUSTED_FOR / 5 : TRUSTED_FOR;
    if (performance.now() - this.judgedAt < pause) return;
    this.probeFault = await this.courier.probe(AbortSignal.timeout(PROBE_LIMIT)).then(
      () => null,
      (fault: Fault) => fault.message,
    );
    this.judgedAt = performance.now();
  }
}
