import { type Provenance, type Seat, seatOf, sourceOf } from '@avantan/market';
import type { HeldSeat, LossReason } from './application/application';
import { type ApplicationEvent, LOSS_REASONS } from './application/events';
import type { RoundKind } from './counselling/round';

export interface About {
  readonly counselling: string;
  readonly round: number;
  readonly applicant: string;
}

/** Under a rulebook, an inherited seat has its source. */
type ToldSeat = Seat & Omit<Provenance, 'dereserved'>;

interface Given {
  readonly seat: ToldSeat;
  /** Only on a seat granted beyond the matrix. */
  readonly extra?: true;
}

type ReleaseReason = LossReason | 'ANNULLED';

/** What downstream services are told. These shapes are released: add to them, and change nothing. */
export type SeatEvent =
  | { readonly type: 'avantan.seat.allotted'; readonly data: About & Given }
  | { readonly type: 'avantan.seat.upgraded'; readonly data: About & Given & { readonly previous: ToldSeat } }
  | {
      readonly type: 'avantan.seat.released';
      readonly data: About & { readonly previous: ToldSeat; readonly reason: ReleaseReason };
    };

interface RoundPublishedEvent {
  readonly type: 'avantan.round.published';
  readonly data: Omit<About, 'applicant'> & {
    readonly kind: RoundKind;
    readonly seated: number;
    readonly seatEvents: number;
  };
}

interface RoundAnnulledEvent {
  readonly type: 'avantan.round.annulled';
  readonly data: Omit<About, 'applicant'> & { readonly seatEvents: number };
}

export type AllotmentEvent = SeatEvent | RoundPublishedEvent | RoundAnnulledEvent;

function told(seat: ToldSeat): ToldSeat {
  return { ...seatOf(seat), ...sourceOf(seat) };
}

function given(seat: HeldSeat): Given {
  return { seat: told(seat), ...(seat.extra && { extra: true }) };
}

export function allotted(about: About, seat: HeldSeat): SeatEvent {
  return { type: 'avantan.seat.allotted', data: { ...about, ...given(seat) } };
}

export function upgraded(about: About, seat: HeldSeat, previous: ToldSeat): SeatEvent {
  return { type: 'avantan.seat.upgraded', data: { ...about, ...given(seat), previous: told(previous) } };
}

export function released(about: About, previous: ToldSeat, reason: ReleaseReason): SeatEvent {
  return { type: 'avantan.seat.released', data: { ...about, previous: told(previous), reason } };
}

/** The seat that an event loses, grants or gives back between cut-offs, if it does. */
export function seatChangeIn(event: ApplicationEvent, counselling: string, applicant: string): SeatEvent | undefined {
  if (event.type === 'SeatGranted') {
    const about = { counselling, round: event.seat.round, applicant };
    return event.replaced ? upgraded(about, event.seat, event.replaced) : allotted(about, event.seat);
  }
  if ('lost' in event && event.lost) {
    return released({ counselling, round: event.lost.round, applicant }, event.lost, LOSS_REASONS[event.type]);
  }
  if ('regained' in event && event.regained) {
    return allotted({ counselling, round: event.regained.round, applicant }, event.regained);
  }
  return undefined;
}
