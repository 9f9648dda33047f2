import { codesOf, type Market, OBC, OPEN } from '@avantan/market';
import { type Claim, claimsAgainst } from './claims';
import { contractList } from './contract-list';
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
  const borrowers = new Map<Slot, number[]>();

  const found = claims.map((claim) => {
    const { slot, claimant } = claim;
    const id = terms.idOf(claimant.applicant);
    const usurper = claim.rival ? undefined : unmatched.get(slot)?.pop();
    if (usurper) return finding(claimant.isGuaranteed ? 'guarantee' : usurper.rule, id, slot.seat, usurper.id);

    let holder = claim.rival?.applicant;
    if (holder === undefined && slot.seat.category === OBC) {
      const open = terms.sibling(slot, OPEN);
      const vacant = slot.seats + open.seats - seating.intake(slot).size - seating.intake(open).size;
      if (!borrowers.has(slot)) borrowers.set(slot, vacant > 0 ? [] : seating.dereserved(open));
      holder = borrowers.get(slot)!.shift();
    }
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

/** Someone with a claim to one seat often has claims to lesser ones. Her guarantee, if it is broken, is always named. */
function bestOfEach(claims: readonly Claim[], terms: Terms, { choices }: Market): Claim[] {
  const slots = new Map<number, Set<Slot>>();
  for (const { claimant, slot } of claims)
    slots.set(claimant.applicant, (slots.get(claimant.applicant) ?? new Set<Slot>()).add(slot));
  const best = new Map(
    [...slots].map(([who, claimed]) => [
      who,
      contractList(terms, who, codesOf(choices, who)).find((slot) => claimed.has(slot)),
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
