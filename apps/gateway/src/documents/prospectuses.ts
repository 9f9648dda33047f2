import { type Counselling, lastPublishedRound, roomRulesOf, type Round } from '@avantan/counselling';
import { EventStore, readResult, readRoundMarket, readRowsWithRoom } from '@avantan/event-store';
import { Inheritance, type LadderRules, LARGEST_NUMBER, type Link, type Seat, shownStatus } from '@avantan/market';
import { Projections } from '@avantan/projections';
import type { Prospectus } from '@avantan/search';
import { rowsWithRoom } from '@avantan/verifier';
import { Injectable } from '@nestjs/common';
import { prospectusOf, type Precedent } from './prospectus';
import { PerVersion } from './per-version';

/** Every applicant asks for her counselling's prospectus, so it is made once. */
@Injectable()
export class Prospectuses {
  private readonly kept = new PerVersion<Prospectus>();
  /** By counselling. For an older result, finding these takes the whole roll, so they are kept for as long as the result stands. */
  private readonly rooms = new Map<string, { readonly result: string; readonly rows: ReadonlySet<string> }>();

  constructor(
    private readonly projections: Projections,
    private readonly store: EventStore,
  ) {}

  of(counselling: Counselling): Promise<Prospectus> {
    const { seats, seatsAtLock } = counselling;
    return this.kept.of(counselling, '', async () =>
      prospectusOf(seats, seatsAtLock, await this.precedentOf(counselling)),
    );
  }

  private async precedentOf(counselling: Counselling): Promise<Precedent> {
    const { id, policy } = counselling;
    const round = lastPublishedRound(counselling);
    const rows = round ? await this.projections.seatStatus(id, round, null, { after: 0, limit: LARGEST_NUMBER }) : [];
    const statuses = new Map(rows.map((row) => [keyOf(row), shownStatus(row, policy.hideRanksBelow ?? 0)]));

    const links = policy.rulebook ? linksUnder(roomRulesOf(counselling)) : [];
    const heirs = new Set(links.map(({ heir }) => keyOf(heir)));
    const roomy = round ? await this.roomIn(id, round) : new Set<string>();
    return {
      statusOf: (row) => statuses.get(keyOf(row)),
      canInherit: (row) => heirs.size > 0 && heirs.has(keyOf(row)),
      hadRoom: (row) => roomy.has(keyOf(row)),
    };
  }

  private async roomIn(counselling: string, { cutOff, summary }: Round): Promise<ReadonlySet<string>> {
    // After a rewind, another result can have the same cut-off.
    const result = `${cutOff}/${summary!.digest}`;
    const kept = this.rooms.get(counselling);
    if (kept?.result === result) return kept.rows;

    const stored = await readRowsWithRoom(this.store.db, counselling, cutOff!);
    const rows = new Set((stored ?? (await this.workOutRoom(counselling, cutOff!))).map(keyOf));
    this.rooms.set(counselling, { result, rows });
    return rows;
  }

  private async workOutRoom(counselling: string, cutOff: number): Promise<Seat[]> {
    const { market } = await readRoundMarket(this.store.db, counselling, cutOff, { withLists: false });
    return rowsWithRoom(market, (await readResult(this.store.db, counselling, cutOff, 'allocation')).allotments);
  }
}

function linksUnder(rules: LadderRules): Link[] {
  const inheritance = new Inheritance(rules);
  return rules.seats.programmes.flatMap((programme) => inheritance.linksOf(programme));
}

function keyOf({ programme, pool, category }: Seat): string {
  return `${programme}\0${pool}\0${category}`;
}
