import type { SeatRow } from '@avantan/market';
import type { Policy } from './policy';
import type { Instant, RoundSummary, Schedule } from './round';

export interface ImportCounts {
  readonly seatsChanged: boolean;
  readonly enrolled: number;
  readonly corrected: number;
  readonly listsReplaced: number;
}

export type CounsellingEvent =
  | { readonly type: 'CounsellingCreated'; readonly title: string; readonly policy: Policy }
  | { readonly type: 'PolicyChanged'; readonly policy: Policy; readonly reason?: string; readonly at?: Instant }
  | { readonly type: 'SeatsImported'; readonly rows: readonly SeatRow[] }
  | ({ readonly type: 'FilesImported' } & ImportCounts)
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
  | { readonly type: 'RoundReopened'; readonly closesAt: Instant; readonly reason: string }
  | { readonly type: 'RoundAnnulled'; readonly closesAt: Instant; readonly reason: string }
  | { readonly type: 'RoundPublished'; readonly cutOff: number; readonly at: Instant }
);
