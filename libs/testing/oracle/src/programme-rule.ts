import type { Offer } from './aggregate-rule';
import { bestSet } from './best-set';
import { distinct } from './distinct';
import { type Link, linksOf } from './links';
import { bestPlacement, linksInto, offersTo } from './placement';
import { isSameProgramme, type PlainMarket } from './plain-market';
import { isSameContract, rowAt, type RowOrTwin } from './rows';

type RowOffer = Offer & RowOrTwin;

/** How a programme chooses among its offers, when the guaranteed ones have room. Each offer stands on its own. */
export function programmeChooses<T extends RowOffer>(offers: readonly T[], market: PlainMarket): T[] {
  return placedRows(offers, market).flatMap(({ row, links }) => {
    const capacity = links.reduce((sum, { seats }) => sum + seats, 0);
    return rowChooses(row, offersTo(row, offers), capacity, market);
  });
}

export function rowChooses<T extends Offer>(
  row: RowOrTwin,
  offers: readonly T[],
  capacity: number,
  market: PlainMarket,
): T[] {
  return bestSet(offers, { seats: capacity, reserves: rowAt(row, market).reserves }, market.counting);
}

/** For each applicant who was chosen, the link by which her seat came. */
export function linksTaken(chosen: readonly RowOffer[], market: PlainMarket): Map<string, Link> {
  const taken = new Map<string, Link>();
  for (const { row, links } of placedRows(chosen, market)) {
    const unguaranteed = offersTo(row, chosen).map((offer) => ({ ...offer, guaranteed: false }));
    let capacity = 0;
    for (const link of links) {
      capacity += link.seats;
      const added = rowChooses(row, unguaranteed, capacity, market).filter(({ applicant }) => !taken.has(applicant));
      for (const { applicant } of added) taken.set(applicant, link);
    }
  }
  return taken;
}

/** Each row that has an offer, with the links into it and the seats that its programme places on them. */
function placedRows(offers: readonly RowOffer[], market: PlainMarket) {
  return distinct(offers, isSameProgramme).flatMap(({ programme }) => {
    const here = offers.filter((offer) => offer.programme === programme);
    const links = linksOf(programme, market);
    const placement = bestPlacement(links, here)!;
    return distinct(here, isSameContract).map((row) => ({
      row,
      links: linksInto(row, links).map((place) => ({ ...links[place]!, seats: placement[place]! })),
    }));
  });
}
