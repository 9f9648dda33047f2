import { hash } from 'node:crypto';
import { type ApplicationCommand, type Counselling, type Receipt, undoneAmong } from '@avantan/counselling';
import { datedIn, type History } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { quote } from '@avantan/market';
import { storedReceipt } from '@avantan/notary';

interface Idempotency {
  readonly idempotencyKey: string;
  readonly fingerprint: string;
}

export function idempotencyOf(command: ApplicationCommand): Idempotency | undefined {
  const idempotencyKey = 'idempotencyKey' in command ? command.idempotencyKey : undefined;
  if (!idempotencyKey) return undefined;
  return { idempotencyKey, fingerprint: hash('sha256', contentOf(command), 'base64url') };
}

/** A retry is the same command even if it has read a newer version since, or writes null or [] for what it left out. */
function contentOf(command: ApplicationCommand): string {
  const content = { ...command, expectedVersion: undefined };
  const plain = JSON.stringify(content);
  // A replacer is called for every choice, so it is kept for when it can matter.
  if (!plain.includes('null') && !plain.includes('[]')) return plain;
  const isLeftOut = (value: unknown): boolean => value === null || (Array.isArray(value) && value.length === 0);
  return JSON.stringify(content, (_key, value: unknown) => (isLeftOut(value) ? undefined : value));
}

/** An act that an annulment undid has given up its key, so that a retry does it again. */
export function earlierReceipt(
  events: History['events'],
  { idempotencyKey, fingerprint }: Idempotency,
  counselling: Counselling,
): Receipt | undefined {
  const place = events.findLastIndex(({ metadata }) => metadata.idempotencyKey === idempotencyKey);
  const first = events[place];
  if (!first || undoneAmong(datedIn(events), counselling).has(place)) return undefined;
  if (first.metadata.fingerprint !== fingerprint) {
    raise({
      code: 'BAD_USER_INPUT',
      message: `The idempotencyKey ${quote(idempotencyKey)} was used for another command. Use a new one.`,
    });
  }
  return {
    id: first.id,
    version: first.version,
    recordedAt: first.recordedAt,
    warnings: first.metadata.warnings ?? [],
    warningDetails: first.metadata.warningDetails,
    signed: storedReceipt(counselling.id, first),
  };
}
