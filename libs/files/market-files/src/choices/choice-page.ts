/** A run is three numbers. It stands for `Length` choices of one applicant, whose preferences count up from `Preference`. */
export enum Run {
  Applicant,
  Preference,
  Length,
  Size,
}

/** In place of an applicant, in a run that holds no choice. */
export const NOBODY = -1;

/** Choices in the order of their file. Most files keep each list together and in order, so a whole list is one run. */
export interface Page {
  readonly runs: Int32Array;
  /** Those of the first run, then those of the second, and so on. */
  readonly codes: Int32Array;
}

/** The same choices, each as a run of its own. */
export function singly({ runs, codes }: Page): Page {
  const singles = new Int32Array(Run.Size * codes.length);
  for (let at = 0, to = 0; at < runs.length; at += Run.Size) {
    for (let step = 0; step < runs[at + Run.Length]!; step++, to += Run.Size) {
      singles[to + Run.Applicant] = runs[at + Run.Applicant]!;
      singles[to + Run.Preference] = runs[at + Run.Preference]! + step;
      singles[to + Run.Length] = 1;
    }
  }
  return { runs: singles, codes };
}
