import { codesOf, type Market, type MatrixRow, OPEN, seatOf } from '@avantan/market';
import { type Claim, claimsAgainst } from './claims';
import { firstOffer } from './contract-list';
import type { Breach, Rule } from './finding';
import type { Intake } from './intake';
import { placeSeats } from './place-seats';
import type { Seating } from './seating';
import type { Usurper } from './take-seats';
import type { Terms } from './terms';

/** Seats that were wrongly given, and contracts that block. */
export function instabilities(seating: Seating, usurpers: readonly Usurper[], market: Market): Breach[] {
  const { terms } = seating;
  const claims = bestOfEach(claimsAgainst(seating, market.choices), terms, market);
  const unmatched = new Map<MatrixRow | undefined, Usurper[]>(usurpers.map(({ row }) => [row, []]));
  for (const usurper of usurpers) unmatched.get(usurper.row)!.push(usurper);
  const occupantOf = occupantFinder(seating);

  const found = claims.map((claim): Breach => {
    const { row, claimant } = claim;
    const wronged = { applicant: terms.idOf(claimant.applicant), seat: seatOf(row) };
    const usurper = claim.rival ? undefined : unmatched.get(row)?.pop();
    if (usurper) return { rule: claimant.isGuaranteed ? 'guarantee' : usurper.rule, ...wronged, holder: usurper.id };

    const occupant = claim.rival?.applicant ?? occupantOf(claim);
    const holder = occupant === undefined ? null : terms.idOf(occupant);
    return {
      rule: ruleOf(claim, holder !== null, seating),
      ...wronged,
      holder,
      isLentToHer: occupant === claimant.applicant,
    };
  });
  const unclaimed = [...unmatched.values()].flat();
  return found.concat(
    unclaimed.map(({ rule, id, seat }) => ({ rule, applicant: rule === 'choice' ? id : null, seat, holder: id })),
  );
}

/**
 * Linked rows share seats, so one that a row has not filled may be taken under another. This grants claims one by one,
 * and says for each who would have to go; undefined if the seat is vacant.
 */
function occupantFinder(seating: Seating): (claim: Claim) => number | undefined {
  const granted = new Set<number>();
  const intakes = new Map<MatrixRow, Intake>();
  const intakeOf = (row: MatrixRow): Intake =>
    intakes.get(row) ?? intakes.set(row, seating.intake(row).copy()).get(row)!;

  return ({ row, claimant }) => {
    const family = seating.terms.families[row.index];
    if (!family) return undefined;
    // A holder can claim both her own seat and a better one, and would take only one.
    if (granted.has(claimant.applicant)) return occupantFinder(seating)({ row, claimant });
    granted.add(claimant.applicant);
    intakeOf(row).add(claimant);
    const { got } = placeSeats(family, {
      offers: (each) => intakeOf(each).size,
      guaranteed: (each) => intakeOf(each).guaranteed,
    });
    const loser = family.rows.find((each, at) => got[at]! < intakeOf(each).size);
    const ousted = loser && intakeOf(loser).removeWeakest()!.applicant;
    return loser && seating.rows[ousted!] === loser ? ousted : undefined;
  };
}

/** Someone with a claim to one seat often has claims to lesser ones. Her guarantee, if it is broken, is always named. */
function bestOfEach(claims: readonly Claim[], terms: Terms, { choices }: Market): Claim[] {
  const rows = new Map<number, Set<MatrixRow>>();
  for (const { claimant, row } of claims)
    rows.set(claimant.applicant, (rows.get(claimant.applicant) ?? new Set<MatrixRow>()).add(row));
  const best = new Map(
    [...rows].map(([who, claimed]) => [who, firstOffer(terms, who, codesOf(choices, who), (row) => claimed.has(row))]),
  );
  return claims.filter(({ claimant, row }) => claimant.isGuaranteed || best.get(claimant.applicant) === row);
}

function ruleOf({ row, claimant, rival }: Claim, isOccupied: boolean, seating: Seating): Rule {
  if (claimant.isGuaranteed) return 'guarantee';
  if (rival && rival.merit < claimant.merit) return 'reserve';
  if (!rival && (isOccupied || seating.offers(row) >= row.seats)) return 'lending';

  const own = seating.rows[claimant.applicant];
  if (row.category === OPEN && own?.programme === row.programme && own.category !== OPEN) return 'over-and-above';
  if (!rival) return 'no-waste';
  return rival.profile.every((type) => claimant.profile.includes(type)) ? 'justified-envy' : 'blocking-contract';
}
