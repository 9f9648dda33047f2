import type pg from 'pg';
import { CopyText } from '../copy-into';
import type { Connection } from './connection';

/** A slow network is no silent one. */
const SLOWEST_BYTES_IN_A_SECOND = 1 << 20;
const KEEP_ALIVE = 1000;

/** A connection while somebody has it from the pool, and how long it has been quiet. */
export class Loan {
  /** In milliseconds: since the server last sent anything, or since the last call ended. */
  private quiet = 0;
  private read = 0;
  private writtenBefore = 0;
  private call?: Promise<unknown>;

  constructor(readonly connection: Connection) {}

  /** For how long a call has had no word from the server, beyond the time that it could take to send. */
  get unanswered(): number {
    if (!this.call) return 0;
    const sent = this.connection.socket.bytesWritten - this.writtenBefore;
    return this.quiet - (1000 * sent) / SLOWEST_BYTES_IN_A_SECOND;
  }

  async query(text: string, values?: unknown[]): Promise<pg.QueryResult> {
    while (this.call) await this.call.catch(() => undefined);
    this.quiet = 0;
    this.writtenBefore = this.connection.socket.bytesWritten;
    const [copied] = values ?? [];
    const sent =
      copied instanceof CopyText ? this.connection.copy(text, copied.pieces) : this.connection.query(text, values);
    const call = sent.finally(() => {
      this.call = undefined;
      this.quiet = 0;
    });
    this.call = call;
    return call;
  }

  /** A transaction that waits for something else shows the server that its holder still runs. */
  pass(milliseconds: number): void {
    const { bytesRead } = this.connection.socket;
    this.quiet = bytesRead === this.read ? this.quiet + milliseconds : 0;
    this.read = bytesRead;
    if (!this.call && this.quiet >= KEEP_ALIVE) this.query('select').catch(() => undefined);
  }

  /** Answers whether it has stayed in the same call, without a word, since now. */
  mark(): () => boolean {
    const [call, read] = [this.call, this.connection.socket.bytesRead];
    return () => call !== undefined && call === this.call && read === this.connection.socket.bytesRead;
  }
}
