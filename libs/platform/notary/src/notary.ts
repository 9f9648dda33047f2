import type { ApplicationEvent, Counselling, Instant, Stated } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import type { History } from '@avantan/event-store';
import type { Key, Payload } from '@avantan/proof';
import { addPublicKey, readPublicKeys } from './public-keys';
import { type ReceiptFacts, receiptPayload, storedPayload, storedReceipt } from './receipts';
import type { SigningKey } from './signing-key';
import { statementsOwed } from './statements';

/** Signs for a service. With no key it signs nothing, and still gives what was signed before. */
export class Notary {
  constructor(
    private readonly db: Database,
    private readonly key: SigningKey | undefined,
  ) {}

  get isSigning(): boolean {
    return this.key !== undefined;
  }

  /** It lists its own if the store lacks it, as after a first start or a rewind. */
  async publicKeys(): Promise<Key[]> {
    const [keys, own] = [await readPublicKeys(this.db), this.key?.publicKey];
    if (!own || keys.some(({ kid }) => kid === own.kid)) return keys;
    await addPublicKey(this.db, own);
    return [...keys, own];
  }

  receipt(facts: ReceiptFacts, event: ApplicationEvent): string | undefined {
    return this.key?.sign('receipt', receiptPayload(facts, event));
  }

  /** An imported list, or an act from before there was a key, is signed now, so that she has something to hold. */
  receiptIn(counselling: string, stored: History['events'][number]): string | undefined {
    if (stored.metadata.isInBulk && stored.type !== 'ChoicesSubmitted') return undefined;
    return (
      storedReceipt(counselling, stored) ??
      this.key?.sign('receipt', { ...storedPayload(counselling, stored), signedLater: true })
    );
  }

  letter(payload: Payload<'letter'>): string | undefined {
    return this.key?.sign('letter', payload);
  }

  statements(counselling: Counselling, round: number, now: Instant): Stated {
    return this.key ? statementsOwed(this.key, counselling, round, now) : {};
  }
}
