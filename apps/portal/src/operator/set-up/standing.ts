import type { RoundFragment, SetUpQuery } from '../../api/generated';
import { w } from './standing.words';

export const STEPS = ['authority', 'rules', 'seats', 'applicants', 'choices', 'schedule', 'people', 'open'] as const;

export type Step = (typeof STEPS)[number];

interface Standing {
  /** A step that is `optional` has not been taken, and the counselling can run without it. */
  readonly state: 'done' | 'missing' | 'optional';
  readonly says: string;
}

export type Standings = Readonly<Record<Step, Standing>>;

const done = (says: string): Standing => ({ state: 'done', says });
const missing = (says: string): Standing => ({ state: 'missing', says });
const optional = (says: string): Standing => ({ state: 'optional', says });

/** From the server's state alone, so that it is the same tomorrow, and for a colleague. */
export function standingsOf(facts: SetUpQuery, rounds: readonly Pick<RoundFragment, 'kind'>[]): Standings {
  const { institutes, profile, reporting, policy, participation } = facts.counselling!;
  const { enrolled, listed } = participation;
  const lacking = [!profile.helpline && w.noHelpline, !reporting.place && w.noReporting].filter(Boolean);
  const hasFinal = rounds.some(({ kind }) => kind === 'FINAL');
  return {
    authority: profile.authority ? done([profile.authority, ...lacking].join(' · ')) : missing(w.noAuthority),
    rules: policy.rules ? done(w.hasRulebook(policy.rules.steps.length)) : optional(w.noRulebook),
    seats: institutes.length > 0 ? done(w.hasSeats(institutes.length)) : missing(w.noSeats),
    applicants: ofApplicants(facts),
    choices: listed > 0 ? done(w.hasChoices(listed, enrolled)) : optional(w.noChoices),
    schedule: rounds.some(({ kind }) => kind !== 'MOCK')
      ? done(`${w.hasRounds(rounds.length)} ${hasFinal ? '' : w.noFinal}`.trim())
      : missing(rounds.length > 0 ? w.onlyMocks : w.noRounds),
    people: ofPeople(facts),
    open: profile.listed ? done(w.listed) : missing(w.unlisted),
  };
}

function ofApplicants({ counselling }: SetUpQuery): Standing {
  const { participation, applicants } = counselling!;
  if (participation.enrolled === 0) return missing(w.noApplicants);
  return applicants.nodes.some(({ ranks }) => ranks.length > 0)
    ? done(w.hasApplicants(participation.enrolled))
    : missing(w.noRanks(applicants.nodes.length));
}

function ofPeople({ staff, counselling }: SetUpQuery): Standing {
  const { institutes, policy } = counselling!;
  const officers = staff.filter(({ role, linksUntil }) => role === 'INSTITUTE' && linksUntil);
  const bare = institutes.filter((name) => !officers.some(({ institute }) => institute === name));
  // An operator can confirm any step herself, so nothing is lost for want of an officer.
  if (bare.length > 0 && policy.rules?.steps.some(({ by }) => by === 'INSTITUTE'))
    return optional(w.noOfficerAt(bare.slice(0, 3).join(', '), Math.max(0, bare.length - 3)));
  return staff.length > 1 ? done(w.hasStaff(staff.length)) : optional(w.noStaff);
}
