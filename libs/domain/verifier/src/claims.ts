import { type ChoiceTable, codesOf, type MatrixRow } from '@avantan/market';
import { firstOffer } from './contract-list';
import type { Intake, Member } from './intake';
import type { Terms } from './terms';
import { Thresholds } from './thresholds';

/** A row would take `claimant`, who prefers it to what she has, in place of `rival` or in a further seat. */
export interface Claim {
  readonly row: MatrixRow;
  readonly claimant: Member;
  readonly rival?: Member;
}

/** A result as the rows see it. */
export interface Position {
  readonly terms: Terms;
  readonly rows: readonly (MatrixRow | undefined)[];
  intake(row: MatrixRow): Intake;
  capacity(row: MatrixRow, offers?: (other: MatrixRow) => number): number;
}

/**
 * Lets each row choose again, among those it has and all who would rather be in it. A result is stable (Definition 4)
 * just when nobody new is chosen.
 */
export function claimsAgainst(position: Position, choices: ChoiceTable): Claim[] {
  const { terms } = position;
  const capacities = terms.rows.map((): number | undefined => undefined);
  const capacityOf = (row: MatrixRow): number => (capacities[row.index] ??= position.capacity(row));
  const trials = new Map<MatrixRow, Intake>();
  const trialOf = (row: MatrixRow): Intake => trials.get(row) ?? position.intake(row);
  const thresholds = new Thresholds(terms, (row, profile) => trialOf(row).threshold(profile, capacityOf(row)));

  for (let applicant = 0; applicant < position.rows.length; applicant++) {
    const seat = position.rows[applicant];
    let passed: Set<MatrixRow> | undefined;
    const isHerSeat = (row: MatrixRow): boolean => {
      if (row === seat) return true;
      const isTaken = row === terms.heldRows[applicant] || thresholds.admits(applicant, row);
      if (!isTaken || passed?.has(row)) return false;
      (passed ??= new Set()).add(row);
      if (!trials.has(row)) trials.set(row, position.intake(row).copy());
      trialOf(row).admit(terms.member(applicant, row), capacityOf(row));
      return false;
    };
    firstOffer(terms, applicant, codesOf(choices, applicant), isHerSeat, 0, thresholds, seat);
  }

  // A vacant seat that one row claims is not also there for a row further down its ladder.
  const tried = [...trials.keys()].sort((one, other) => one.index - other.index);
  const shares = tried.map((row) => position.capacity(row, (other) => trialOf(other).size));
  return tried.flatMap((row, at) => {
    const [before, trial] = [position.intake(row), trialOf(row)];
    const capacity = Math.max(before.size, shares[at]!);
    while (trial.size > capacity && trial.removeWeakest());

    const again = before.copy();
    const claimants = [...trial.members].filter((member) => !before.members.has(member));
    return claimants
      .sort((one, other) => one.merit - other.merit)
      .map((claimant) => ({ row, claimant, rival: again.admit(claimant, capacity) }));
  });
}
