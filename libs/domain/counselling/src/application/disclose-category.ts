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
} from '@avantan/market';
import type { CommandNamed } from '../commands';
import { type Counselling, rollRulesOf } from '../counselling/counselling';
import { unlessOpen } from '../counselling/window';
import { type OwnDecision, recordOwn, type OwnRefusal, refuseFor, sentence } from '../decision';
import type { Application } from './application';
import { categoryBeyond, isRejectedCategory, isRejectedType, typesBeyond } from './claim';
import type { ApplicationEvent } from './events';
import { matrixSeat } from './held-seat';
import { isDisclosureLocked } from './locks';
import { unlessAtVersion, unlessStillIn } from './standing';
import { idleTypeWarnings, skipWarnings } from './warnings';

const MOST_TYPES = 32;
const DEEPEST_TYPE = 8;

export function discloseCategory(
  application: Application,
  command: Pick<CommandNamed<'discloseCategory'>, 'category' | 'horizontal' | 'expectedVersion'>,
  counselling: Counselling,
): OwnDecision<ApplicationEvent> {
  const { seats } = counselling;
  const disclosure = disclosureOf(command.category, command.horizontal ?? [], counselling);
  return (
    unlessOpen(counselling) ??
    (isDisclosureLocked(application, counselling)
      ? refuseFor('LOCKED', 'DISCLOSURE_LOCKED', {}, 'The disclosure is locked.')
      : undefined) ??
    unlessAtVersion(application, command.expectedVersion) ??
    unlessValid(disclosure, counselling) ??
    unlessOnRoll(application, disclosure, counselling) ??
    unlessStillIn(application) ??
    unlessUnrejected(application, disclosure) ??
    unlessHolderKeepsClaims(application, disclosure) ??
    unlessRowAdmits(application, disclosure, counselling) ??
    recordOwn({ type: 'CategoryDisclosed', ...disclosure }, [
      ...idleTypeWarnings(disclosure.horizontal, seats),
      ...skipWarnings({ ...application, ...disclosure }, seats),
    ])
  );
}

/** In the seat matrix's spelling, with no type twice. */
export function disclosureOf(
  category: string | null | undefined,
  horizontal: readonly string[],
  { seats }: Counselling,
): Disclosure {
  const named = category?.trim() || OPEN;
  return {
    category: isSameCategory(named, OPEN) ? null : (seats.category(named) ?? named),
    horizontal: [...new Map(horizontal.map((type) => [typeKey(type), tidyType(type)])).values()],
  };
}

/** What an operator has vouched for counts as the roll's. */
function unlessOnRoll(
  { onRoll, vouched }: Application,
  disclosure: Disclosure,
  { policy }: Counselling,
): OwnRefusal | undefined {
  if (policy.rulebook?.rules.claims !== 'roll') return undefined;
  const beyond = (claimed: Disclosure, given: Disclosure): Disclosure => ({
    category: categoryBeyond(claimed, given),
    horizontal: typesBeyond(claimed, given),
  });
  const { category, horizontal } = beyond(beyond(disclosure, onRoll), vouched ?? onRoll);
  const claim = category ?? horizontal[0];
  if (claim === undefined) return undefined;
  return refuseFor(
    'BAD_USER_INPUT',
    'CLAIM_NOT_ON_ROLL',
    { claim },
    `Only what the roll gives can be claimed, and it does not give ${quote(claim)}. If the roll is wrong, ask the authority to correct it.`,
  );
}

export function unlessValid(disclosure: Disclosure, counselling: Counselling): OwnRefusal | undefined {
  if (disclosure.horizontal.length > MOST_TYPES) {
    return refuseFor(
      'BAD_USER_INPUT',
      'TOO_MANY_TYPES',
      { most: MOST_TYPES },
      `A disclosure can have ${MOST_TYPES} horizontal types at most.`,
    );
  }
  if (disclosure.horizontal.some((type) => type.split('/').length > DEEPEST_TYPE)) {
    return refuseFor(
      'BAD_USER_INPUT',
      'DISCLOSURE_INVALID',
      {},
      `A horizontal type can have ${DEEPEST_TYPE} levels at most. Use a shorter path.`,
    );
  }
  const rules = rollRulesOf(counselling);
  const fault = disclosureFault(disclosure, rules);
  if (fault === undefined) return undefined;
  const isOnlyOverlap = disclosureFault(disclosure, { ...rules, counting: 'one-to-one' }) === undefined;
  return refuseFor('BAD_USER_INPUT', isOnlyOverlap ? 'TYPES_OVERLAP' : 'DISCLOSURE_INVALID', {}, sentence(fault));
}

function unlessUnrejected({ rejections }: Application, { category, horizontal }: Disclosure): OwnRefusal | undefined {
  const claim = isRejectedCategory(rejections, category)
    ? category
    : horizontal.find((type) => isRejectedType(rejections, type));
  return claim
    ? refuseFor(
        'INVALID_STATE',
        'CLAIM_WAS_REJECTED',
        { claim },
        `The claim to ${quote(claim)} was rejected. Only an operator can restore it.`,
      )
    : undefined;
}

export function unlessHolderKeepsClaims(
  { seat, horizontal }: Application,
  disclosure: Disclosure,
): OwnRefusal | undefined {
  if (!seat || seat.extra) return undefined;
  if (seat.category !== OPEN && !isSameCategory(seat.category, disclosure.category)) {
    return refuseFor(
      'INVALID_STATE',
      'SEAT_NEEDS_CLAIM',
      { claim: seat.category },
      `The seat is held under ${quote(seat.category)}, so that category cannot be dropped.`,
    );
  }
  const kept = typesGivenBy(disclosure.horizontal);
  const dropped = horizontal.find((type) => !kept.has(typeKey(type)));
  return dropped
    ? refuseFor(
        'INVALID_STATE',
        'SEAT_NEEDS_CLAIM',
        { claim: dropped },
        `While a seat is held, the type ${quote(dropped)} cannot be dropped.`,
      )
    : undefined;
}

/** A row can be only for those without a type, so even a further claim can cost a holder her eligibility. */
export function unlessRowAdmits(
  application: Application,
  { horizontal }: Disclosure,
  { seats }: Counselling,
): OwnRefusal | undefined {
  const seat = matrixSeat(application);
  const row = seat && seats.index.at(seat);
  if (!row || meets(row.gate.onlyFor, typesGivenBy(horizontal))) return undefined;
  const onlyFor = requirementText(row.gate.onlyFor);
  return refuseFor(
    'INVALID_STATE',
    'SEAT_ONLY_FOR',
    { onlyFor },
    `The seat that is held is only for ${quote(onlyFor)}, which these types would not meet.`,
  );
}
