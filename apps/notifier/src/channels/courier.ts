import type { Channel } from '@avantan/database';
import type { Claimed } from '@avantan/messages';
import type { Letter } from '../wording/letter';

/** A message, worded and addressed. */
export interface Parcel {
  readonly message: Pick<Claimed, 'id' | 'counselling' | 'applicant' | 'kind'>;
  readonly to: string;
  readonly letter: Letter;
}

/** Hands messages on by one channel. A call ends when its signal does, and fails only with a `Fault`. */
export interface Courier {
  readonly channel: Channel;
  /** As `/ready` calls it. */
  readonly name: string;
  readonly isDemo?: boolean;
  send(parcel: Parcel, signal: AbortSignal): Promise<void>;
  /** Tries the other side, and sends nothing. */
  probe(signal: AbortSignal): Promise<void>;
  close?(): void;
}

/** Its message is a status alone. The other side's words can quote an address, or a code. */
export class Fault extends Error {
  constructor(
    /** `refusal` is for good. `delay` is of this message alone, and `outage` may be of every one. */
    readonly kind: 'refusal' | 'delay' | 'outage',
    status: string,
  ) {
    super(status);
  }
}

/** For a failure of the connection itself. */
export function outageOf(error: unknown, signal: AbortSignal): Fault {
  const { code, originalCode } = error as { code?: unknown; originalCode?: string };
  return new Fault(
    'outage',
    signal.aborted ? 'ETIMEDOUT' : (originalCode ?? (typeof code === 'string' ? code : 'EFAILED')),
  );
}
