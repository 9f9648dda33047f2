import type { Explained } from './application/reasons';
import type { ImportCounts } from './counselling/events';
import type { Instant, Round } from './counselling/round';

/** Proof that a command on an application is stored. */
export interface Receipt {
  readonly id: string;
  readonly version: number;
  readonly recordedAt: Instant;
  readonly warnings: readonly string[];
  /** Left out where there is no warning, or none has a reason. */
  readonly warningDetails?: readonly Explained[];
  /** Left out if the service had no signing key. */
  readonly signed?: string;
}

export interface CounsellingReply {
  /** The round that the command was about, as the command left it. */
  readonly round: Round | null;
}

export interface ImportReply extends ImportCounts {
  readonly warnings: readonly string[];
}

export interface Confirmation {
  /** How many the command changed. */
  readonly confirmed: number;
  readonly unchanged: number;
}
