import { createHmac, timingSafeEqual } from 'node:crypto';

const BUCKETS = 2 ** 20;

/** Makes all that must be the same in every process, and that nobody can work out from the database alone. */
export class CodeKey {
  constructor(private readonly secret: string) {}

  codeOf({ seed, digits }: { seed: string; digits: number }): string {
    return String(BigInt(`0x${this.digest('code', seed)}`) % 10n ** BigInt(digits)).padStart(digits, '0');
  }

  matches(row: { seed: string; digits: number }, code: string): boolean {
    return code.length === row.digits && timingSafeEqual(Buffer.from(code), Buffer.from(this.codeOf(row)));
  }

  /** Asks are counted by bucket, so that made-up ids cannot fill the table. Sharing one costs only a longer code. */
  bucketOf(counselling: string, id: string): number {
    return parseInt(this.digest('bucket', counselling, id).slice(0, 8), 16) % BUCKETS;
  }

  /** The request that everyone gets who asks for this id in this period. */
  sharedRequest(counselling: string, id: string, period: number): string {
    return this.digest('request', counselling, id, period).slice(0, 32);
  }

  /** What a token signs has no bracket, so none of these is a token's signature. */
  private digest(...parts: readonly (string | number)[]): string {
    return createHmac('sha256', this.secret).update(JSON.stringify(parts)).digest('hex');
  }
}
