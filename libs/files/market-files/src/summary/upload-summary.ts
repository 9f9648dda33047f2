import {
  encodeBriefly,
  type ListedApplicant,
  type RollChanges,
  rollChanges,
  type SeatChanges,
  seatChanges,
  type SeatMatrix,
  type Totals,
  totalsOf,
} from '@avantan/market';
import type { FileReading } from '@avantan/tables';

export interface Standing {
  readonly seats: SeatMatrix;
  readonly applicants: readonly ListedApplicant[];
}

export interface UploadSummary {
  readonly readings: readonly FileReading[];
  /** Of the counselling as the upload leaves it. What it does not have yet counts as not given. */
  readonly totals: Totals;
  readonly changes: { readonly seats: SeatChanges; readonly roll: RollChanges };
}

/** `listed` are the ids in the uploaded roll, if there is one. */
export function uploadSummary(
  readings: readonly FileReading[],
  before: Standing,
  { seats, applicants }: Standing,
  listed?: ReadonlySet<string>,
): UploadSummary {
  const hasChoices = applicants.some(({ choices }) => choices.length > 0);
  return {
    readings,
    totals: totalsOf({
      seats: seats.rows.length > 0 ? seats : undefined,
      applicants: applicants.length > 0 ? applicants : undefined,
      codesOf: hasChoices ? (index) => encodeBriefly(applicants[index]!.choices, seats) : undefined,
    }),
    changes: { seats: seatChanges(before.seats, seats), roll: rollChanges(before.applicants, applicants, listed) },
  };
}
