import type { Ladder, SeatRow } from '@avantan/market';
import { lends, type PlainMarket, rowsOf } from './plain-market';
import { hasTwins, instituteOf, isSameRow, type RowOrTwin } from './rows';

export interface Link {
  readonly source: SeatRow;
  readonly heir: RowOrTwin;
  readonly isOn: boolean;
}

export const OBC_TO_OPEN: Ladder = { from: { category: 'OBC' }, to: [{ category: 'OPEN' }] };

/** A programme's links, in their order. An unlisted row has no seats to give, so it is the source of none. */
export function linksOf(programme: string, market: PlainMarket): Link[] {
  const sources = market.seats.filter((row) => row.programme === programme);
  const longest = Math.max(0, ...laddersOf(market).map(({ to }) => to.length));
  return [
    ...sources.map((source) => ({ source, heir: source, isOn: true })),
    ...Array.from({ length: longest }, (_, place) => sources.flatMap((row) => linkToHeir(row, place, market))).flat(),
  ];
}

export function isToItself({ source, heir }: Link): boolean {
  return isSameRow(source, heir);
}

export function ladderOf(row: SeatRow, market: PlainMarket): Ladder | undefined {
  const { category, pool, programme, meritList } = row;
  const facts = { category, pool, programme, merit_list: meritList, institute: instituteOf(row, market) };
  return laddersOf(market).find(({ from }) =>
    Object.entries(from).every(([key, value]) => facts[key as keyof typeof facts] === value),
  );
}

function laddersOf({ rulebook, lending }: PlainMarket): readonly Ladder[] {
  return rulebook?.ladders ?? (lending === 'none' ? [] : [OBC_TO_OPEN]);
}

function linkToHeir(source: SeatRow, place: number, market: PlainMarket): Link[] {
  const ladder = ladderOf(source, market);
  const entry = ladder?.to[place];
  if (!entry) return [];
  const { pool = source.pool, category = source.category } = entry;
  const heir = { programme: source.programme, pool, category, isTwin: hasTwins(market) };
  const isPassedOver = rowsOf(market, heir).length === 0 || isSameRow(heir, source);
  return isPassedOver ? [] : [{ source, heir, isOn: isOn(ladder, source, market) }];
}

function isOn({ from_round = 1, after_vacancy }: Ladder, source: SeatRow, market: PlainMarket): boolean {
  if (!market.rulebook?.ladders) return lends(market, source);
  const { round, isFinal = false, spareRows = [] } = market.stage ?? {};
  const hasBegun = round === undefined || (from_round === 'final' ? isFinal : round >= from_round);
  return hasBegun && (!after_vacancy || isFinal || spareRows.some((row) => isSameRow(row, source)));
}
