import { type Market, type MatrixRow, type Seat, seatOf } from '@avantan/market';
import { ANY_MERIT, type Intake, type Member } from './intake';
import { type SeatGiven, Seating } from './seating';
import { Terms } from './terms';

const LATECOMER: Member = { applicant: -1, merit: ANY_MERIT, profile: [], isGuaranteed: false };

/**
 * The rows of a sound result that would have seated one more applicant, ranked last and with no reserved type. It reads
 * nobody's list: whoever loses an inherited seat to her is taken to try the rest of that programme, and nothing else.
 */
export function rowsWithRoom(
  market: Omit<Market, 'choices'>,
  allotments: readonly SeatGiven[],
  seating = seatingOfTheSeated(market, allotments),
): Seat[] {
  const { terms } = seating;
  const { index } = market.seats;
  return index.rows
    .filter((row) => {
      const tries = terms.hasTwins ? [row, index.twinOf(row)] : [row];
      return tries.some((each) => seating.capacity(each) > seating.offers(each)) && seatsLatecomer(tries, seating);
    })
    .map(seatOf);
}

function seatingOfTheSeated(market: Omit<Market, 'choices'>, allotments: readonly SeatGiven[]): Seating {
  const seated = new Set(allotments.map(({ applicant }) => applicant));
  return Seating.of(
    new Terms({ ...market, applicants: market.applicants.filter(({ id }) => seated.has(id)) }),
    allotments,
  );
}

function seatsLatecomer(tries: readonly MatrixRow[], seating: Seating): boolean {
  const { terms } = seating;
  const intakes = new Map<MatrixRow, Intake>();
  const intakeOf = (row: MatrixRow): Intake =>
    intakes.get(row) ?? intakes.set(row, seating.intake(row).copy()).get(row)!;
  const demand = {
    offers: (row: MatrixRow): number => intakeOf(row).size,
    guaranteed: (row: MatrixRow): number => intakeOf(row).guaranteed,
  };

  let [member, row]: [Member, MatrixRow | undefined] = [LATECOMER, tries[0]];
  while (row) {
    intakeOf(row).add(member);
    const linked: readonly MatrixRow[] = terms.families[row.index]?.rows ?? [row];
    const overfull = linked.find((each) => terms.seatsGot(each, demand) < demand.offers(each));
    if (!overfull) return true;

    member = intakeOf(overfull).removeWeakest()!;
    row = member === LATECOMER ? tries[tries.indexOf(overfull) + 1] : nextTry(member.applicant, overfull, terms);
    if (row && member !== LATECOMER) member = terms.member(member.applicant, row);
  }
  return member !== LATECOMER;
}

/** Rows that go by type are left out, or the answer would tell whether the last person in a row has that type. */
function nextTry(applicant: number, rejecting: MatrixRow, terms: Terms): MatrixRow | undefined {
  const tries = terms.triesUnder(terms.ownCategories[applicant]!)[rejecting.programmeIndex]!;
  return tries
    .slice(tries.indexOf(rejecting) + 1)
    .find((row) => row.gate.onlyFor.length === 0 && terms.isEligible(applicant, row));
}
