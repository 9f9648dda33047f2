import { type Counselling, lastPublishedRound, roomRulesOf } from '@avantan/counselling';
import { EventStore, readLadderRules } from '@avantan/event-store';
import { Inheritance, type LadderRules, LARGEST_NUMBER, type Link, type Seat } from '@avantan/market';
import { Projections } from '@avantan/projections';
import { Injectable } from '@nestjs/common';
import { shownStatus } from '../access/small-groups';
import type { Precedent } from './prospects';

/** What each counselling's last published round and its ladders say of each row. Every applicant asks, so it is read once. */
@Injectable()
export class Precedents {
  /** The store gives the same object until its history changes. A version alone could come again after a rewind. */
  private readonly kept = new WeakMap<Counselling, Promise<Precedent>>();

  constructor(
    private readonly projections: Projections,
    private readonly store: EventStore,
  ) {}

  of(counselling: Counselling): Promise<Precedent> {
    const kept = this.kept.get(counselling);
    if (kept) return kept;

    const precedent = this.read(counselling);
    this.kept.set(counselling, precedent);
    precedent.catch(() => this.kept.delete(counselling));
    return precedent;
  }

  private async read(counselling: Counselling): Promise<Precedent> {
    const { id, policy } = counselling;
    const round = lastPublishedRound(counselling);
    const rows = round ? await this.projections.seatStatus(id, round, null, { after: 0, limit: LARGEST_NUMBER }) : [];
    const statuses = new Map(rows.map((row) => [keyOf(row), shownStatus(row, policy.hideRanksBelow ?? 0)]));

    const now = policy.rulebook ? linksUnder(roomRulesOf(counselling)) : [];
    const then = policy.rulebook && round ? linksUnder(await readLadderRules(this.store.db, id, round.cutOff!)) : [];
    const unused = then.filter(({ source, isOn }) => isOn && statuses.get(keyOf(source))!.vacant > 0);
    const [heirs, roomy] = [now, unused].map((links) => new Set(links.map(({ heir }) => keyOf(heir))));
    return {
      statusOf: (row) => statuses.get(keyOf(row)),
      canInherit: (row) => heirs!.size > 0 && heirs!.has(keyOf(row)),
      couldInheritMore: (row) => roomy!.size > 0 && roomy!.has(keyOf(row)),
    };
  }
}

function linksUnder(rules: LadderRules): Link[] {
  const inheritance = new Inheritance(rules);
  return rules.seats.programmes.flatMap((programme) => inheritance.linksOf(programme));
}

function keyOf({ programme, pool, category }: Seat): string {
  return `${programme}\0${pool}\0${category}`;
}
