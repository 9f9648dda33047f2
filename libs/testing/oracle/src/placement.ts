import { highestScoring } from './highest-scoring';
import type { Link } from './links';
import { isSameContract, type RowOrTwin } from './rows';

/** The seats on each link, in the order of the links. */
export type Placement = readonly number[];

interface RowOffer extends RowOrTwin {
  readonly guaranteed?: boolean;
}

/** The placement that a programme takes, found by scoring every one. None if the guaranteed have no room. */
export function bestPlacement(links: readonly Link[], offers: readonly RowOffer[]): Placement | undefined {
  const seatingTheGuaranteed = everyPlacement(links, offers).filter(seatsTheGuaranteed(links, offers));
  if (seatingTheGuaranteed.length === 0) return undefined;
  const off = placesOf(links, ({ isOn }) => !isOn);
  return highestScoring(seatingTheGuaranteed, (placement) => [-seatsOn(off, placement), ...placement]);
}

/** Down the links that are on, each taking all that it can. */
export function onePass(links: readonly Link[], offers: readonly RowOffer[]): Placement {
  return links.reduce<Placement>(
    (earlier, link) => [...earlier, link.isOn ? mostOn(link, links, offers)(earlier) : 0],
    [],
  );
}

/** Aim 1, as a test of placements. */
export function seatsTheGuaranteed(links: readonly Link[], offers: readonly RowOffer[]): (of: Placement) => boolean {
  const guaranteed = offers.filter((offer) => offer.guaranteed);
  const rows = guaranteed.map((row) => ({ into: linksInto(row, links), needed: offersTo(row, guaranteed).length }));
  return (placement) => rows.every(({ into, needed }) => seatsOn(into, placement) >= needed);
}

export function offersTo<T extends RowOrTwin>(row: RowOrTwin, offers: readonly T[]): T[] {
  return offers.filter((offer) => isSameContract(offer, row));
}

/** The places, among the links, of those that lead to a row. */
export function linksInto(row: RowOrTwin, links: readonly Link[]): number[] {
  return placesOf(links, ({ heir }) => isSameContract(heir, row));
}

function seatsOn(places: readonly number[], placement: Placement): number {
  return places.reduce((sum, place) => sum + (placement[place] ?? 0), 0);
}

function everyPlacement(links: readonly Link[], offers: readonly RowOffer[]): Placement[] {
  const limits = links.map((link) => mostOn(link, links, offers));
  const placements: Placement[] = [];
  const earlier: number[] = [];
  const extend = (): void => {
    if (earlier.length === links.length) return void placements.push(earlier.slice());
    for (let seats = limits[earlier.length]!(earlier); seats >= 0; seats--) {
      earlier.push(seats);
      extend();
      earlier.pop();
    }
  };
  extend();
  return placements;
}

/** No row gives more than its seats or gets more than its offers, counting what the earlier links carry. */
function mostOn(link: Link, links: readonly Link[], offers: readonly RowOffer[]): (earlier: Placement) => number {
  const outOf = placesOf(links, ({ source }) => source === link.source);
  const into = linksInto(link.heir, links);
  const offered = offersTo(link.heir, offers).length;
  return (earlier) => Math.min(link.source.seats - seatsOn(outOf, earlier), offered - seatsOn(into, earlier));
}

function placesOf(links: readonly Link[], isWanted: (link: Link) => boolean): number[] {
  return links.map((link, place) => (isWanted(link) ? place : -1)).filter((place) => place >= 0);
}
