import type { Generated } from 'kysely';

export type Channel = 'EMAIL' | 'SMS';
export type MessageKind = 'RESULT' | 'ANNULMENT' | 'SEAT' | 'QUERY' | 'LIST' | 'DEADLINE' | 'CODE';
export type MessageState = 'WAITING' | 'SENT' | 'FAILED' | 'DROPPED';
export type MessageCause = 'NOT_TAKEN' | 'REFUSED' | 'EXPIRED' | 'OUTDATED' | 'NOT_CONCERNED' | 'NO_CONTACT';

/** The notifier's own. They hold no address, text or code, and no backup carries them. */
export interface MessageTables {
  messages: {
    /** A digest of what it is about and for whom, so that the same news is queued only once. */
    id: string;
    place: Generated<string>;
    counselling: string;
    applicant: string;
    channel: Channel;
    kind: MessageKind;
    /** An event's id, a deadline, or a code's seed. */
    about: string;
    round: number | null;
    happened_at: Date;
    /** While a copy is sending it, when that copy loses it. */
    due_at: Date;
    expires_at: Date;
    state: Generated<MessageState>;
    tries: Generated<number>;
    tried_at: Date | null;
    cause: MessageCause | null;
    /** The other side's status, without its words, which can quote an address or the text. */
    reply: string | null;
  };
  /** How far the notifier has followed a counselling. What fell due before `since` is no news. */
  message_marks: {
    counselling: string;
    position: number;
    since: Date;
    /** The deadline for which the roll was last searched, and when. */
    swept_for: Date | null;
    swept_at: Date | null;
  };
  message_channels: { channel: Channel; first_seen_at: Date; seen_at: Date; fault: string | null; is_demo: boolean };
  sign_in_codes: {
    request: string;
    counselling: string;
    applicant: string;
    /** The code is made from this and the token key. */
    seed: string;
    digits: number;
    /** Null for a code that is too long to guess. */
    tries_left: number | null;
    expires_at: Date;
    is_used: Generated<boolean>;
  };
  /** How often a code was asked for on a day, for all the ids that hash to a bucket, on a roll or not. */
  code_asks: { bucket: number; day: number; asks: number };
}
