import { because, type Explained, type Reason, type ValuesOf } from './application/reasons';

export { type Explained, REASONS } from './application/reasons';

/** In order of precedence: where several apply, the earliest is given. */
export const REFUSAL_CODES = [
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'NOT_FOUND',
  'WINDOW_CLOSED',
  'LOCKED',
  'VERSION_CONFLICT',
  'BAD_USER_INPUT',
  'INVALID_STATE',
] as const;

export type RefusalCode = (typeof REFUSAL_CODES)[number];

export interface Refusal {
  readonly kind: 'refused';
  readonly code: RefusalCode;
  readonly message: string;
}

export interface Accepted<Event> {
  readonly kind: 'accepted';
  readonly event: Event;
  readonly warnings: readonly string[];
  /** The same warnings with their reasons, where they are for the applicant herself. */
  readonly warningDetails?: readonly Explained[];
  /** Free text that goes with the event. It is stored beside it, since an event can never be erased. */
  readonly note?: string;
}

/** A command gives one event, or none. */
export type Decision<Event> = Accepted<Event> | Refusal;

export type OwnRefusal = Refusal & Explained;

export type OwnAccepted<Event> = Accepted<Event> & { readonly warningDetails: readonly Explained[] };

/** What an applicant's own command gives. `refuse` and `record` do not fit it, so no reason can be forgotten. */
export type OwnDecision<Event> = OwnAccepted<Event> | OwnRefusal;

export function refuse(code: RefusalCode, message: string): Refusal {
  return { kind: 'refused', code, message };
}

export function record<const Event>(event: Event, warnings: readonly string[] = []): Accepted<Event> {
  return { kind: 'accepted', event, warnings };
}

export function refuseFor<Of extends Reason>(
  code: RefusalCode,
  reason: Of,
  values: ValuesOf<Of>,
  message: string,
): OwnRefusal {
  return { kind: 'refused', code, ...because(reason, values, message) };
}

export function recordOwn<const Event>(event: Event, warningDetails: readonly Explained[] = []): OwnAccepted<Event> {
  return { kind: 'accepted', event, warnings: warningDetails.map(({ message }) => message), warningDetails };
}

/** A message written to follow `file:line:`, made to stand alone. */
export function sentence(message: string): string {
  return message.charAt(0).toUpperCase() + message.slice(1);
}
