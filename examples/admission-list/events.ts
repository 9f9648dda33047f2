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

/** Must have the events on disk when it returns. Only then does a source move on. */
export type OnEvents = (events: readonly AllotmentEvent[], cursor?: string) => void;
