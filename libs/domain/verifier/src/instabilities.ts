import { codesOf, type Market, OBC, OPEN } from '@avantan/market';
import { type Claim, claimsAgainst } from './claims';
import { firstOffer } from './contract-list';
import { type Finding, finding, type Rule } from './finding';
import type { Seating } from './seating';
import type { Usurper } from './take-seats';
import type { Slot, Terms } from './terms';

/** Seats that were wrongly given, and contracts that block. */
export function instabilities(seating: Seating, usurpers: readonly Usurper[], market: Market): Finding[] {
  const { terms } = seating;
  const claims = bestOfEach(claimsAgainst(seating, market.choices), terms, market);
  const unmatched = new Map<Slot | undefined, Usurper[]>(usurpers.map(({ slot }) => [slot, []]));
  for (const usurper of usurpers) unmatched.get(usurper.slot)!.push(usurper);
  const occupants = new Map<Slot, Iterator<number | undefined, undefined>>();

  const found = claims.map((claim) => {
    const { slot, claimant } = claim;
    const id = terms.idOf(claimant.applicant);
    const usurper = claim.rival ? undefined : unmatched.get(slot)?.pop();
    if (usurper) return finding(claimant.isGuaranteed ? 'guarantee' : usurper.rule, id, slot.seat, usurper.id);

    if (!occupants.has(slot)) occupants.set(slot, occupantsOfSharedSeats(slot, seating));
    const holder = claim.rival?.applicant ?? occupants.get(slot)!.next().value;
    return finding(
      ruleOf(claim, holder !== undefined, seating),
      id,
      slot.seat,
      holder === undefined ? null : terms.idOf(holder),
    );
  });
  const unclaimed = [...unmatched.values()].flat();
  return [...found, ...unclaimed.map(({ rule, id, seat }) => finding(rule, rule === 'choice' ? id : null, seat, id))];
}

/**
 * `OPEN` and OBC share seats, so one that a category has not filled may be taken under the other. Yields who is in
 * each such seat, the vacant ones first.
 */
function* occupantsOfSharedSeats(slot: Slot, seating: Seating): Generator<number | undefined, undefined> {
  const [open, obc] = [seating.terms.sibling(slot, OPEN), seating.terms.sibling(slot, OBC)];
  if (slot !== open && slot !== obc) return;
  const taken = seating.intake(open).size + seating.intake(obc).size;
  for (let vacant = open.seats + obc.seats - taken; vacant > 0; vacant--) yield undefined;
  // Not those marked dereserved: a holder can bear the mark, and it is not she who would have to go.
  const rest = seating.intake(slot === obc ? open : obc).copy();
  while (rest.size > rest.guaranteed) yield rest.removeWeakest()!.applicant;
}

/** Someone with a claim to one seat often has claims to lesser ones. Her guarantee, if it is broken, is always named. */
function bestOfEach(claims: readonly Claim[], terms: Terms, { choices }: Market): Claim[] {
  const slots = new Map<number, Set<Slot>>();
  for (const { claimant, slot } of claims)
    slots.set(claimant.applicant, (slots.get(claimant.applicant) ?? new Set<Slot>()).add(slot));
  const best = new Map(
    [...slots].map(([who, claimed]) => [
      who,
      firstOffer(terms, who, codesOf(choices, who), (slot) => claimed.has(slot)),
    ]),
  );
  return claims.filter(({ claimant, slot }) => claimant.isGuaranteed || best.get(claimant.applicant) === slot);
}

function ruleOf({ slot, claimant, rival }: Claim, isOccupied: boolean, seating: Seating): Rule {
  const isOpen = slot.seat.category === OPEN;
  if (claimant.isGuaranteed) return 'guarantee';
  if (rival && rival.merit < claimant.merit) return 'reserve';
  if (!rival && (isOccupied || (isOpen && seating.intake(slot).size >= slot.seats))) return 'lending';

  const own = seating.slots[claimant.applicant];
  if (isOpen && own?.seat.programme === slot.seat.programme && own.seat.category !== OPEN) return 'over-and-above';
  if (!rival) return 'no-waste';
  return rival.profile.every((type) => claimant.profile.includes(type)) ? 'justified-envy' : 'blocking-contract';
}
