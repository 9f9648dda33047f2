import type { ApplicationEvent, Instant } from '@avantan/counselling';
import { applicationEventIn, type History } from '@avantan/event-store';
import { categoryOf, type ChoiceList, programmeOf } from '@avantan/market';
import type { Pairs } from '@avantan/proof';
import { encoded } from './signing-key';

export interface ReceiptFacts {
  readonly counselling: string;
  readonly applicant: string;
  readonly id: string;
  readonly version: number;
  readonly recordedAt: Instant;
  readonly by: string;
}

type Stored = History['events'][number];

/** Only the signature is stored, and the payload is made again from the event. So this recipe must never change. */
export function receiptPayload(facts: ReceiptFacts, event: ApplicationEvent): object {
  const { counselling, applicant, id, version, recordedAt, by } = facts;
  const choices = 'choices' in event && event.choices ? pairsOf(event.choices) : undefined;
  return Object.assign({ counselling, applicant, id, version, recordedAt, by }, event, { choices });
}

export function storedPayload(counselling: string, stored: Stored): object {
  const facts = { ...stored, counselling, applicant: stored.stream, by: stored.metadata.actor.role };
  return receiptPayload(facts, applicationEventIn(stored));
}

/** As it was given. If the event has been changed since, the signature no longer matches. */
export function storedReceipt(counselling: string, stored: Stored): string | undefined {
  return stored.metadata.signature?.replace('..', `.${encoded(storedPayload(counselling, stored))}.`);
}

/** Without its payload, as in appendix F of RFC 7515. */
export function detached(jws: string): string {
  return `${jws.slice(0, jws.indexOf('.'))}.${jws.slice(jws.lastIndexOf('.'))}`;
}

export function pairsOf(choices: ChoiceList): Pairs {
  return choices.map((choice) => [programmeOf(choice), categoryOf(choice)]);
}
