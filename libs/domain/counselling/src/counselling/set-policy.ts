import { checkRoll, Problems, quote } from '@avantan/market';
import { type Application, applicantOf } from '../application/application';
import { type CommandNamed, COUNSELLING_ID, type CounsellingCommand } from '../commands';
import { type Decision, record, type Refusal, refuse } from '../decision';
import { type Counselling, rollRulesOf } from './counselling';
import type { CounsellingEvent } from './events';
import { amend, DEFAULT_POLICY, type Policy } from './policy';
import { isBinding } from './round';

export function createCounselling(
  counselling: Counselling,
  command: CommandNamed<'createCounselling'>,
): Decision<CounsellingEvent> {
  const policy = amend(DEFAULT_POLICY, command);
  const title = command.title.trim();
  if (!COUNSELLING_ID.test(counselling.id)) {
    return refuse(
      'BAD_USER_INPUT',
      `The id ${quote(counselling.id)} must be 1 to 64 lower-case letters, digits and hyphens.`,
    );
  }
  if (title === '') return refuse('BAD_USER_INPUT', 'Give the counselling a title.');
  return (
    unlessSeedIsText(policy) ??
    (counselling.version > 0
      ? refuse('INVALID_STATE', `Counselling ${quote(counselling.id)} already exists.`)
      : undefined) ??
    record({ type: 'CounsellingCreated', title, policy })
  );
}

/** Only a change to one-to-all counting can make a valid roll invalid, so only that needs the roll. */
export function needsRoll({ policy }: Counselling, command: CounsellingCommand): boolean {
  return command.name === 'changePolicy' && command.counting === 'ONE_TO_ALL' && policy.counting !== 'ONE_TO_ALL';
}

export function changePolicy(
  counselling: Counselling,
  command: CommandNamed<'changePolicy'>,
  roll: readonly Application[],
): Decision<CounsellingEvent> {
  const policy = amend(counselling.policy, command);
  const problems = new Problems();
  checkRoll(roll.map(applicantOf), rollRulesOf({ ...counselling, policy }), (index, message) =>
    problems.add(`Applicant ${quote(roll[index]!.id)}: ${message}`),
  );
  if (!problems.isEmpty) return refuse('BAD_USER_INPUT', problems.list().join('\n'));
  return unlessSeedIsText(policy) ?? unlessStillFree(counselling, policy) ?? record({ type: 'PolicyChanged', policy });
}

function unlessSeedIsText({ tieSeed }: Policy): Refusal | undefined {
  return tieSeed?.trim() === ''
    ? refuse('BAD_USER_INPUT', 'The tie seed is blank. Give text, or leave it out.')
    : undefined;
}

function unlessStillFree({ rounds, policy: before }: Counselling, policy: Policy): Refusal | undefined {
  const isFixed = rounds.some((round) => isBinding(round) && round.cutOff !== null);
  const allowed: Policy = {
    ...before,
    tieSeed: before.tieSeed ?? policy.tieSeed,
    hideRanksBelow: policy.hideRanksBelow,
  };
  const changed = (Object.keys(policy) as (keyof Policy)[]).filter((key) => policy[key] !== allowed[key]);
  if (!isFixed || changed.length === 0) return undefined;
  return refuse(
    'INVALID_STATE',
    `The policy is fixed from the first binding cut-off, so ${changed.join(' and ')} cannot change.`,
  );
}
