import type { MatrixRow, Placement } from '@avantan/market';
import { type Contracts, NONE } from './contracts';
import type { Programmes } from './programmes';
import { Shortlist } from './shortlist';

/**
 * For each applicant in an inherited seat, the row that it came from. Her row chooses again among its own, with nobody
 * guaranteed: first with its own seats, then with each link's added in turn. Here that runs backward, by rejecting.
 */
export function sourcesOf(contracts: Contracts, programmes: Programmes, seated: Int32Array): Map<number, MatrixRow> {
  const { rows, profiles, market } = contracts;
  const inherits = rows.map(({ index }) => hasInherited(index, programmes.placementAt(index)));
  const shortlists = new Map<number, Shortlist>();
  seated.forEach((contract, applicant) => {
    if (contract === NONE || !inherits[contract]) return;
    if (!shortlists.has(contract)) shortlists.set(contract, new Shortlist(rows[contract]!.reserves, market.counting));
    shortlists.get(contract)!.add(applicant, programmes.merits[applicant]!, profiles[applicant]!, false);
  });

  const sources = new Map<number, MatrixRow>();
  for (const [contract, shortlist] of shortlists) {
    const { family, seats } = programmes.placementAt(contract)!;
    for (let link = seats.length - 1; link >= 0; link--) {
      const { source, heir } = family.links[link]!;
      if (source === heir || family.rows[heir]!.index !== contract) continue;
      for (let seat = 0; seat < seats[link]!; seat++) sources.set(shortlist.reject(), family.rows[source]!);
    }
  }
  return sources;
}

function hasInherited(contract: number, placement: Placement | undefined): boolean {
  if (!placement) return false;
  const { links, rows } = placement.family;
  return links.some(
    ({ source, heir }, link) => placement.seats[link]! > 0 && source !== heir && rows[heir]!.index === contract,
  );
}
