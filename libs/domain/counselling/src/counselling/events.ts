import type { SeatRow } from '@avantan/market';
import type { Policy } from './policy';
import type { Instant, RoundKind, RoundSummary, Schedule } from './round';

export interface ImportCounts {
  readonly seatsChanged: boolean;
  readonly enrolled: number;
  readonly corrected: number;
  readonly listsReplaced: number;
}

export interface ReleaseCounts {
  readonly forfeited: number;
  readonly declined: number;
}

/** What an annulment can be asked to leave in force. */
export type Kept = 'WITHDRAWALS' | 'LOCKS';

/** What was signed with an event, to bring the chain up to date. Left out with no key, and by releases up to 0.5.0. */
export interface Stated {
  readonly annulments?: readonly string[];
  readonly statement?: string;
}

export type CounsellingEvent =
  | { readonly type: 'CounsellingCreated'; readonly title: string; readonly policy: Policy }
  | { readonly type: 'PolicyChanged'; readonly policy: Policy; readonly reason?: string; readonly at?: Instant }
  | { readonly type: 'SeatsImported'; readonly rows: readonly SeatRow[] }
  | ({ readonly type: 'FilesImported' } & ImportCounts)
  | ({ readonly type: 'UnconfirmedReleased'; readonly reason: string } & ReleaseCounts)
  // What mending a stream with a gap leaves. None of them changes anything.
  | { readonly type: 'EventLost' | 'HistoryMended' }
  | { readonly type: 'EventSetAside'; readonly event: RoundEvent }
  | RoundEvent;

export type RoundEvent = { readonly round: number } & (
  | { readonly type: 'RoundScheduled'; readonly schedule: Schedule }
  | { readonly type: 'RoundRescheduled'; readonly schedule: Schedule }
  | { readonly type: 'RoundCancelled' }
  | { readonly type: 'RoundOpened'; readonly opensAt: Instant; readonly closesAt: Instant }
  | { readonly type: 'RoundClosed'; readonly at: Instant }
  | { readonly type: 'RoundAllocated'; readonly cutOff: number; readonly at: Instant; readonly summary: RoundSummary }
  | { readonly type: 'RoundFailed'; readonly failure: string }
  | { readonly type: 'RoundRetried' }
  | {
      readonly type: 'RoundReopened';
      readonly closesAt: Instant;
      readonly reason: string;
      readonly at: Instant;
      /** The release that wrote it showed its reason only to operators. */
      readonly isPrivate?: true;
    }
  | (Stated & {
      readonly type: 'RoundAnnulled';
      readonly closesAt: Instant;
      readonly reason: string;
      /** These two are left out by the releases that had no spot rounds. */
      readonly kind?: RoundKind;
      readonly keep?: readonly Kept[];
    })
  | (Stated & { readonly type: 'RoundPublished'; readonly cutOff: number; readonly at: Instant })
);
