import type { Consequence, LaggardFragment, Matter } from '../../api/generated';

export interface Terms {
  readonly silence?: Consequence;
  readonly steps: readonly { readonly name: string; readonly missed: Consequence }[];
}

/** The gravest first. */
export const FATES = ['FORFEIT', 'DECLINE', 'NO_SEAT', 'NO_BETTER_SEAT', 'FREEZE', 'FLOAT'] as const;

export type Stakes = Record<Consequence, number>;

/** What a cut-off now would do to those who have something left to do. Each counts once, under the gravest. */
export function atStake(laggards: Partial<Record<Matter, readonly LaggardFragment[]>>, terms: Terms): Stakes {
  const fates = new Map<string, Consequence>();
  const befall = (applicant: string, fate: Consequence | undefined): void => {
    const gravest = FATES.find((each) => each === fate || each === fates.get(applicant));
    if (gravest) fates.set(applicant, gravest);
  };
  for (const { applicant, seat } of laggards.CHOICES ?? []) befall(applicant, seat ? 'NO_BETTER_SEAT' : 'NO_SEAT');
  for (const { applicant } of laggards.RESPONSE ?? []) befall(applicant, terms.silence);
  for (const { applicant, stepsDue } of laggards.STEP ?? [])
    for (const { name, missed } of terms.steps) if (stepsDue.includes(name)) befall(applicant, missed);

  const stakes = Object.fromEntries(FATES.map((fate) => [fate, 0])) as Stakes;
  for (const fate of fates.values()) stakes[fate]++;
  return stakes;
}

export function seatsLost({ FORFEIT, DECLINE }: Stakes): number {
  return FORFEIT + DECLINE;
}
