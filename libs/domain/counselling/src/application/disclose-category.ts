import {
  type Disclosure,
  disclosureFault,
  isSameCategory,
  meets,
  OPEN,
  quote,
  requirementText,
  tidyType,
  typeKey,
  typesGivenBy,
  typesWithoutColumn,
} from '@avantan/market';
import type { CommandNamed } from '../commands';
import { type Counselling, rollRulesOf } from '../counselling/counselling';
import { unlessOpen } from '../counselling/window';
import { type Decision, record, type Refusal, refuse, sentence } from '../decision';
import { type Application, isLocked, matrixSeat } from './application';
import type { ApplicationEvent } from './events';
import { isRejectedCategory, isRejectedType } from './rejections';
import { unlessAtVersion, unlessStillIn } from './standing';
import { skipWarnings } from './submit-choices';

const MOST_TYPES = 32;
const DEEPEST_TYPE = 8;

export function discloseCategory(
  application: Application,
  command: CommandNamed<'discloseCategory'>,
  counselling: Counselling,
): Decision<ApplicationEvent> {
  const { seats } = counselling;
  const named = command.category?.trim() || OPEN;
  const disclosure: Disclosure = {
    category: isSameCategory(named, OPEN) ? null : (seats.category(named) ?? named),
    horizontal: [...new Map(command.horizontal?.map((type) => [typeKey(type), tidyType(type)])).values()],
  };
  return (
    unlessOpen(counselling) ??
    (isLocked(application, counselling) ? refuse('LOCKED', 'The disclosure is locked.') : undefined) ??
    unlessAtVersion(application, command.expectedVersion) ??
    unlessValid(disclosure, counselling) ??
    unlessStillIn(application) ??
    unlessUnrejected(application, disclosure) ??
    unlessHolderKeepsClaims(application, disclosure) ??
    unlessRowAdmits(application, disclosure, counselling) ??
    record({ type: 'CategoryDisclosed', ...disclosure }, [
      ...typesWithoutColumn(disclosure.horizontal, seats).map(
        (type) => `Type ${quote(type)} falls under no reserve, so it has no effect.`,
      ),
      ...skipWarnings({ ...application, ...disclosure }, seats),
    ])
  );
}

export function unlessValid(disclosure: Disclosure, counselling: Counselling): Refusal | undefined {
  if (disclosure.horizontal.length > MOST_TYPES) {
    return refuse('BAD_USER_INPUT', `A disclosure can have ${MOST_TYPES} horizontal types at most.`);
  }
  if (disclosure.horizontal.some((type) => type.split('/').length > DEEPEST_TYPE)) {
    return refuse('BAD_USER_INPUT', `A horizontal type can have ${DEEPEST_TYPE} levels at most. Use a shorter path.`);
  }
  const fault = disclosureFault(disclosure, rollRulesOf(counselling));
  return fault === undefined ? undefined : refuse('BAD_USER_INPUT', sentence(fault));
}

function unlessUnrejected({ rejections }: Application, { category, horizontal }: Disclosure): Refusal | undefined {
  const claim = isRejectedCategory(rejections, category)
    ? category
    : horizontal.find((type) => isRejectedType(rejections, type));
  return claim
    ? refuse('INVALID_STATE', `The claim to ${quote(claim)} was rejected. Only an operator can restore it.`)
    : undefined;
}

export function unlessHolderKeepsClaims(
  { seat, horizontal }: Application,
  disclosure: Disclosure,
): Refusal | undefined {
  if (!seat || seat.extra) return undefined;
  if (seat.category !== OPEN && !isSameCategory(seat.category, disclosure.category)) {
    return refuse(
      'INVALID_STATE',
      `The seat is held under ${quote(seat.category)}, so that category cannot be dropped.`,
    );
  }
  const kept = typesGivenBy(disclosure.horizontal);
  const dropped = horizontal.find((type) => !kept.has(typeKey(type)));
  return dropped
    ? refuse('INVALID_STATE', `While a seat is held, the type ${quote(dropped)} cannot be dropped.`)
    : undefined;
}

/** A row can be only for those without a type, so even a further claim can cost a holder her eligibility. */
export function unlessRowAdmits(
  application: Application,
  { horizontal }: Disclosure,
  { seats }: Counselling,
): Refusal | undefined {
  const seat = matrixSeat(application);
  const row = seat && seats.index.at(seat);
  if (!row || meets(row.gate.onlyFor, typesGivenBy(horizontal))) return undefined;
  const onlyFor = quote(requirementText(row.gate.onlyFor));
  return refuse('INVALID_STATE', `The seat that is held is only for ${onlyFor}, which these types would not meet.`);
}
