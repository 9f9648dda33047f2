import {
  checkHolders,
  checkRoll,
  compareIds,
  type Holder,
  type Lending,
  type Market,
  Problems,
  quote,
  seatOf,
  toChoiceTable,
  unknownChoice,
} from '@avantan/market';
import { type Application, applicantOf } from './application/application';
import { type Counselling, currentRound, lastBindingRound, rollRulesOf } from './counselling/counselling';

/** A holder who has no response at the cut-off loses her seat and leaves, unless the policy floats her. */
export function forfeits({ seat, response }: Application, { policy }: Counselling): boolean {
  return seat !== null && !seat.extra && response === null && policy.silence === 'FORFEIT';
}

/** Whether an application, as it stands at a cut-off, is in that round's market. */
export function takesPart(application: Application, counselling: Counselling): boolean {
  return application.status === 'ACTIVE' && !application.seat?.extra && !forfeits(application, counselling);
}

/** The market of the current round, from the counselling and its applications as they stood at the cut-off. */
export function roundMarket(counselling: Counselling, applications: readonly Application[]): Market {
  const { seats } = counselling;
  const stillIn = applications
    .filter((application) => takesPart(application, counselling))
    .sort((one, other) => compareIds(one.id, other.id));
  const holders = stillIn.flatMap(({ id, seat, response }): Holder[] =>
    seat ? [{ applicant: id, ...seatOf(seat), response: response ?? 'FLOAT' }] : [],
  );

  // Input is checked on entry. Checking again means that a fault of ours fails the round instead of moving a seat.
  const problems = new Problems();
  const market: Market = {
    ...rollRulesOf(counselling),
    applicants: stillIn.map(applicantOf),
    choices: toChoiceTable(
      stillIn.map(({ choices }) => choices),
      seats,
      (index, choice) => problems.add(() => `Applicant ${quote(stillIn[index]!.id)}: ${unknownChoice(choice, seats)}`),
    ),
    holders,
    lending: lendingOf(counselling),
  };
  checkRoll(market.applicants, market, (_, message) => problems.add(message));
  checkHolders(market, (_, message) => problems.add(message));
  problems.throwIfAny();
  return market;
}

function lendingOf(counselling: Counselling): Lending {
  switch (counselling.policy.transfer) {
    case 'NONE':
      return 'none';
    case 'WITHIN_ROUND':
      return 'all';
    case 'BETWEEN_ROUNDS':
      return currentRound(counselling)?.kind === 'FINAL'
        ? 'all'
        : (lastBindingRound(counselling)?.summary?.sparePools ?? []);
  }
}
