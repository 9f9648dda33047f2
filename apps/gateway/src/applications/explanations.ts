import type { Application, Round } from '@avantan/counselling';
import { EventStore, readResult, readRoundMarket } from '@avantan/event-store';
import { encodeChoice, type SeatMatrix, type SeatRow, type SeatStatus } from '@avantan/market';
import { Explainer } from '@avantan/verifier';
import { Injectable } from '@nestjs/common';
import { shownMiss } from '../access/small-groups';
import type { ExplanationType } from './explanation.types';

const ROUNDS_KEPT = 4;

interface Prepared {
  readonly explainer: Explainer;
  readonly seats: SeatMatrix;
  readonly statuses: ReadonlyMap<SeatRow | undefined, SeatStatus>;
}

/** Explains rounds to applicants. A result never changes, so each is read once, without anyone's list, and kept. */
@Injectable()
export class Explanations {
  private readonly recent = new Map<string, Promise<Prepared>>();

  constructor(private readonly store: EventStore) {}

  /** `application` is as it stood at the cut-off. Undefined if she was not in the round. */
  async explain(
    counselling: string,
    { cutOff, summary }: Round,
    { id, choices, horizontal }: Application,
    smallestGroup: number,
  ): Promise<Omit<ExplanationType, 'round'> | undefined> {
    // After a rewind, another result can have the same cut-off.
    const key = `${counselling}/${cutOff}/${summary!.digest}`;
    const preparing = this.recent.get(key) ?? this.prepare(counselling, cutOff!);
    this.recent.delete(key);
    this.recent.set(key, preparing);
    for (const stale of [...this.recent.keys()].slice(0, -ROUNDS_KEPT)) this.recent.delete(stale);
    preparing.catch(() => this.recent.delete(key));

    const { explainer, seats, statuses } = await preparing;
    const explanation = explainer.explain(
      id,
      Uint32Array.from(choices, (choice) => encodeChoice(choice, seats)!),
    );
    if (!explanation) return undefined;
    const misses = explanation.misses.map((miss) =>
      shownMiss(miss, statuses.get(seats.row(miss)) ?? seats.index.at(miss)!, horizontal.length > 0, smallestGroup),
    );
    return { ...explanation, misses };
  }

  private async prepare(counselling: string, cutOff: number): Promise<Prepared> {
    const { market } = await readRoundMarket(this.store.db, counselling, cutOff, { withLists: false });
    const { allotments, seatStatus } = await readResult(this.store.db, counselling, cutOff, 'allocation');
    const statuses = new Map(seatStatus.map((status) => [market.seats.row(status), status]));
    return { explainer: new Explainer(market, allotments), seats: market.seats, statuses };
  }
}
