export interface Seat {
  readonly programme: string;
  readonly pool: string;
  readonly category: string;
}

/** As much of an allotment event as this consumer needs. docs/asyncapi.yaml has the whole. */
export interface AllotmentEvent {
  readonly id: string;
  readonly sequence: string;
  readonly publication?: number | null;
  readonly data: {
    readonly counselling: string;
    readonly applicant?: string;
    readonly seat?: Seat;
  };
}

/** Whoever keeps what a source gives. */
export interface Keeper {
  /** Where in the source the kept events came from. */
  readonly cursor: string | undefined;
  /** Must have the events on disk when it returns. Only then does a source move on. */
  add(events: readonly AllotmentEvent[], cursor?: string): void;
  /** The platform's database was taken back, so some of the kept events no longer happened. */
  forget(): void;
}
