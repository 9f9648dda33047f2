import type { Choice, Holder, SeatRow } from '@avantan/market';
import { isToItself, linksOf } from './links';
import type { PlainApplicant, PlainMarket } from './plain-market';
import { distinct } from './distinct';
import { isSameContract, rowAt } from './rows';
import { canSitIn } from './standing';
import { tuplesOf } from './tuples';

/** Every market that takes one from each list. Each applicant takes her kind and her choices for herself. */
export interface MarketRange {
  readonly matrices: readonly (readonly SeatRow[])[];
  readonly rules: readonly Pick<PlainMarket, 'counting' | 'rulebook' | 'stage'>[];
  /** They are named in order of rank. The merit list `reversed` has them the other way round. */
  readonly applicants: number;
  readonly kinds: readonly Pick<PlainApplicant, 'category' | 'horizontal'>[];
  readonly lists: readonly (readonly Choice[])[];
  /** There is no holder, or any one applicant holds any seat that she can have, with one of these. */
  readonly responses: readonly Holder['response'][];
}

export function* everyMarket(range: MarketRange): Generator<PlainMarket> {
  for (const seats of range.matrices)
    for (const rules of range.rules)
      for (const applicants of everyRoll(range)) {
        const market: PlainMarket = { seats, applicants, holders: [], lending: 'none', tieSeed: null, ...rules };
        yield market;
        for (const holder of everyHolder(market, range)) yield { ...market, holders: [holder] };
      }
}

function everyRoll({ applicants, kinds, lists }: MarketRange): PlainApplicant[][] {
  return tuplesOf(
    Array.from({ length: applicants }, (_, at) => {
      const person = { id: `A${at + 1}`, ranks: { '': at + 1, reversed: applicants - at }, tags: [] };
      return kinds.flatMap((kind) => lists.map((choices) => ({ ...person, ...kind, choices })));
    }),
  );
}

/** She holds a row, or its twin, that a link with seats leads to. The link may be off. */
function everyHolder(market: PlainMarket, { responses }: MarketRange): Holder[] {
  const links = [...new Set(market.seats.map(({ programme }) => programme))]
    .flatMap((programme) => linksOf(programme, market))
    .filter(({ source }) => source.seats > 0);
  return distinct(links, (one, other) => isSameContract(one.heir, other.heir)).flatMap((link) => {
    const { programme, pool, category } = link.heir;
    const seat = { programme, pool, category, dereserved: !isToItself(link) };
    return market.applicants
      .filter((applicant) => canSitIn(applicant, rowAt(link.heir, market)))
      .flatMap(({ id }) => responses.map((response) => ({ applicant: id, ...seat, response })));
  });
}
