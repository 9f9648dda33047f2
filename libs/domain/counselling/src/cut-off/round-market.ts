import {
  checkHolders,
  checkRoll,
  compareIds,
  governsCounselling,
  type Holder,
  type Market,
  Problems,
  quote,
  seatOf,
  type SeatStatus,
  sourceOf,
  toChoiceTable,
  unknownChoice,
} from '@avantan/market';
import { type Application, applicantOf } from '../application/application';
import { type Counselling, currentRound, rollRulesOf } from '../counselling/counselling';
import { ladderRulesOf } from '../counselling/ladder-rules';
import { CutOff } from './cut-off';

/**
 * The market of the current round, from the counselling and its applications as they stood at the cut-off. `before` is
 * the seat status of the last binding round.
 */
export function roundMarket(
  counselling: Counselling,
  applications: readonly Application[],
  before: readonly SeatStatus[],
): Market {
  const { seats } = counselling;
  const cutOff = new CutOff(counselling);
  const entries = applications
    .flatMap((application) => cutOff.entryOf(application) ?? [])
    .sort((one, other) => compareIds(one.application.id, other.application.id));
  const stillIn = entries.map(({ application }) => application);
  const holders = entries.flatMap(({ application: { id, seat }, response }): Holder[] =>
    seat ? [{ applicant: id, ...seatOf(seat), dereserved: seat.dereserved, ...sourceOf(seat), response }] : [],
  );
  const isRuled = [counselling.policy.rulebook?.rules, currentRound(counselling)?.terms].some(
    (rules) => rules && governsCounselling(rules),
  );

  // Input is checked on entry. Checking again means that a fault of ours fails the round instead of moving a seat.
  const problems = new Problems();
  const market: Market = {
    ...rollRulesOf(counselling),
    applicants: Object.freeze(stillIn.map(applicantOf)),
    choices: toChoiceTable(
      entries.map(({ choices }) => choices),
      seats,
      (index, choice) => problems.add(() => `Applicant ${quote(stillIn[index]!.id)}: ${unknownChoice(choice, seats)}`),
    ),
    holders,
    ...ladderRulesOf(counselling, before),
    ...(isRuled && { roundRules: cutOff.rules }),
  };
  checkRoll(market.applicants, market, (_, message) => problems.add(message));
  checkHolders(market, (_, message) => problems.add(message));
  problems.throwIfAny();
  return market;
}
