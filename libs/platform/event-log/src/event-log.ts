import type { StoredEvent, Tally } from '@avantan/event-store';

/** Marks a cut-off in the log: the event that closed the round, and the store's tally of all that precedes it. */
export interface Barrier extends Tally {
  readonly closing: StoredEvent;
}

/** By partition, a place in the log at or before which nothing follows a certain cut-off. */
export type Bookmark = ReadonlyMap<number, number>;

export interface Replayed extends Barrier {
  readonly bookmark: Bookmark;
}

/** Carries events from the store to those who replay them. */
export interface EventLog {
  /** Puts all that is committed into the log. Any number of processes can call it at once. */
  relay(counselling: string): Promise<void>;

  /** How many committed events it does not have yet. */
  lag(counselling: string): Promise<number>;

  /**
   * Gives every event that precedes a cut-off, at least once and in order within its stream, and then returns the
   * barrier. Rejects if the barrier has not been relayed yet. With the bookmark of an earlier cut-off, it may leave out
   * what precedes that one.
   */
  replay(
    counselling: string,
    cutOff: number,
    onEvent: (event: StoredEvent) => void,
    from?: Bookmark,
  ): Promise<Replayed>;

  /** As `replay`, for a cut-off that need not have come. It gives what has been relayed so far, and says where it stopped. */
  follow(
    counselling: string,
    cutOff: number,
    onEvent: (event: StoredEvent) => void,
    from?: Bookmark,
  ): Promise<Bookmark>;
}
