import type { ListedContract } from './contract-list';
import { isToItself, ladderOf, type Link, linksOf } from './links';
import { offersTo, onePass, seatsTheGuaranteed } from './placement';
import { isSamePool, type PlainMarket, rowsOf } from './plain-market';
import { linksTaken } from './programme-rule';
import { isListed, isSameRow, rowAt } from './rows';

/** Someone who ended a round with a seat, and how it reached her. */
interface Seated {
  readonly contract: ListedContract;
  readonly link: Link;
  /** Those of her programme. */
  readonly links: readonly Link[];
  readonly held: readonly ListedContract[];
  readonly taken: readonly Link[];
  readonly market: PlainMarket;
}

type Tests = Record<string, (seated: Seated) => boolean>;

const IN_ANY_ROUND: Tests = {
  'one-to-all, in a row that inherits': (seated) => inheritsWithReserves(seated, 'one-to-all'),
  'one-to-one, in a row that inherits': (seated) => inheritsWithReserves(seated, 'one-to-one'),
  'a twin': ({ contract }) => contract.isTwin === true,
  'a ring': ({ link, links }) =>
    !isToItself(link) && links.some(({ source, heir }) => isSameRow(source, link.heir) && isSameRow(heir, link.source)),
  'an unlisted heir': ({ contract, market }) => !isListed(contract, market),
  'a seat from another pool': ({ link }) => !isSamePool(link.source, link.heir),
  'two sources for one row': ({ link, taken }) =>
    taken.some(
      (other) => isSameRow(other.heir, link.heir) && other.source !== link.source && ![link, other].some(isToItself),
    ),
  'a pool passed over': ({ link, market }) =>
    !isToItself(link) &&
    ladderOf(link.source, market)!.to.some(
      ({ pool = link.source.pool }) => rowsOf(market, { ...link.source, pool }).length === 0,
    ),
  'a ladder on after a vacancy': ({ link, market }) =>
    !isToItself(link) && link.isOn && ladderOf(link.source, market)!.after_vacancy === true,
  'a row only for some': ({ contract, market }) => rowAt(contract, market).onlyFor !== undefined,
  'an order of trying': ({ contract, market }) => rowAt(contract, market).tryOrder !== undefined,
  'a merit list of its own': ({ contract, market }) =>
    rowAt(contract, market).meritList !== rowsOf(market, contract)[0]!.meritList,
};

const WITH_HOLDERS: Tests = {
  'a holder in a twin': ({ contract }) => contract.isTwin === true && contract.guaranteed === true,
  'a link that is off': ({ link }) => !link.isOn,
  'a shortfall of one pass': ({ links, held }) => !seatsTheGuaranteed(links, held)(onePass(links, held)),
  'a row that both lends and inherits': ({ link, taken, held }) =>
    !isToItself(link) &&
    offersTo(link.heir, held).some(({ guaranteed }) => guaranteed) &&
    taken.some((other) => !isToItself(other) && !link.heir.isTwin && isSameRow(other.source, link.heir)),
};

export const FIRST_ROUND_SITUATIONS = Object.keys(IN_ANY_ROUND);
export const LATER_ROUND_SITUATIONS = Object.keys({ ...IN_ANY_ROUND, ...WITH_HOLDERS });

/** Which of the hard cases a result has, so that a test can show that its random markets reach them all. */
export function situationsIn(held: readonly ListedContract[], market: PlainMarket): string[] {
  const taken = linksTaken(held, market);
  const everyone = held.map((contract) => ({
    contract,
    link: taken.get(contract.applicant)!,
    links: linksOf(contract.programme, market),
    held: held.filter(({ programme }) => programme === contract.programme),
    taken: [...taken.values()],
    market,
  }));
  const tests = Object.entries({ ...IN_ANY_ROUND, ...WITH_HOLDERS });
  return tests.filter(([, test]) => everyone.some(test)).map(([situation]) => situation);
}

function inheritsWithReserves({ link, market }: Seated, counting: string): boolean {
  const { reserves } = rowAt(link.heir, market);
  return market.counting === counting && !isToItself(link) && Object.values(reserves).some((seats) => seats > 0);
}
