import type { Applicant, ChoiceList, Disclosure, Response } from '@avantan/market';
import type { Claim, HeldSeat, Standing } from './application';

type Lost = { readonly lost: HeldSeat | null };
type Regained = { readonly regained: HeldSeat | null };

export type ApplicationEvent =
  | ({ readonly type: 'Enrolled' | 'RollCorrected' } & Omit<Applicant, 'id'>)
  | ({ readonly type: 'CategoryDisclosed' } & Disclosure)
  | { readonly type: 'ChoicesSubmitted'; readonly round: number; readonly choices: ChoiceList }
  | { readonly type: 'ResponseGiven'; readonly response: Response }
  | { readonly type: 'SeatAllotted'; readonly seat: HeldSeat }
  | {
      readonly type: 'SeatGranted';
      readonly seat: HeldSeat;
      readonly replaced: HeldSeat | null;
      readonly reason: string;
    }
  | { readonly type: 'StandingRestored'; readonly round: number; readonly standing: Standing }
  | { readonly type: 'SeatForfeited'; readonly round: number }
  | ({ readonly type: 'Withdrew' } & Lost)
  | ({ readonly type: 'SeatCancelled'; readonly reason: string } & Lost)
  | ({ readonly type: 'ClaimRejected'; readonly claim: Claim; readonly reason: string } & Lost)
  | ({ readonly type: 'ClaimRestored'; readonly claim: Claim; readonly reason: string } & Regained)
  | ({ readonly type: 'Reinstated'; readonly reason: string } & Regained)
  | { readonly type: 'EventLost' };

/** An event with its place in an applicant's stream. */
export interface ApplicationChange {
  readonly applicant: string;
  readonly version: number;
  readonly event: ApplicationEvent;
}

/** The events that cost a seat between cut-offs, and the reason that each gives. */
export const LOSS_REASONS = {
  Withdrew: 'WITHDRAWN',
  SeatCancelled: 'CANCELLED',
  ClaimRejected: 'CLAIM_REJECTED',
} as const;
