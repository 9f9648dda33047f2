import type { Seat } from '@avantan/market';
import type { AggregateRule } from './aggregate-rule';
import { contractList, type ListedContract } from './contract-list';
import { isSamePool, isSameProgramme, lends, type PlainMarket, quotasOf } from './plain-market';
import { poolChooses } from './pool-rule';
import { programmeChooses } from './programme-rule';

/** The mechanism as Avantan states it: a pool looks only at what it holds and at the new offer. */
export function heldAtTheEnd(market: PlainMarket, turns: readonly number[] = []): ListedContract[] {
  return makeOffers(market, turns, isSamePool, (offer, held) =>
    poolChooses([...held, offer], quotasOf(market, offer), market.counting, lends(market, offer)),
  );
}

/** The mechanism as §3.2 states it, for a first round: a pool looks at every offer that it ever had. */
export function heldUnder(rule: AggregateRule, market: PlainMarket): ListedContract[] {
  return makeOffers(market, [], isSamePool, (offer, _held, earlier) =>
    rule([...earlier, offer], quotasOf(market, offer), market.counting),
  );
}

/** The mechanism under a rulebook. Seats can pass between pools, so a whole programme chooses. */
export function heldWithLadders(market: PlainMarket, turns: readonly number[] = []): ListedContract[] {
  return makeOffers(market, turns, isSameProgramme, (offer, held) => programmeChooses([...held, offer], market));
}

/** `turns` picks who offers next, among those who can. */
function makeOffers(
  market: PlainMarket,
  turns: readonly number[],
  haveOneChooser: (one: Seat, other: Seat) => boolean,
  choose: (offer: ListedContract, held: ListedContract[], earlier: ListedContract[]) => ListedContract[],
): ListedContract[] {
  const unoffered = market.applicants.map((applicant) => contractList(applicant, market));
  const offered: ListedContract[] = [];
  let held: ListedContract[] = [];

  for (;;) {
    const able = unoffered.filter(([next]) => next && !held.some(({ applicant }) => applicant === next.applicant));
    if (able.length === 0) return held;
    const offer = able[(turns[offered.length] ?? 0) % able.length]!.shift()!;
    const isHere = (contract: ListedContract) => haveOneChooser(contract, offer);
    held = [
      ...held.filter((contract) => !isHere(contract)),
      ...choose(offer, held.filter(isHere), offered.filter(isHere)),
    ];
    offered.push(offer);
  }
}
