import type { Application } from '@avantan/counselling';
import { EventStore, readResult, readRoundMarket } from '@avantan/event-store';
import { encodeChoice, type SeatMatrix } from '@avantan/market';
import { Explainer, type Explanation } from '@avantan/verifier';
import { Injectable } from '@nestjs/common';

const ROUNDS_KEPT = 4;

interface Prepared {
  readonly explainer: Explainer;
  readonly seats: SeatMatrix;
}

/** Explains rounds to applicants. A result never changes, so each is read once, without anyone's list, and kept. */
@Injectable()
export class Explanations {
  private readonly recent = new Map<string, Promise<Prepared>>();

  constructor(private readonly store: EventStore) {}

  /** `application` is as it stood at the cut-off. Undefined if she was not in the round. */
  async explain(counselling: string, cutOff: number, { id, choices }: Application): Promise<Explanation | undefined> {
    const key = `${counselling}/${cutOff}`;
    const preparing = this.recent.get(key) ?? this.prepare(counselling, cutOff);
    this.recent.delete(key);
    this.recent.set(key, preparing);
    for (const stale of [...this.recent.keys()].slice(0, -ROUNDS_KEPT)) this.recent.delete(stale);
    preparing.catch(() => this.recent.delete(key));

    const { explainer, seats } = await preparing;
    return explainer.explain(
      id,
      Uint32Array.from(choices, (choice) => encodeChoice(choice, seats)!),
    );
  }

  private async prepare(counselling: string, cutOff: number): Promise<Prepared> {
    const market = await readRoundMarket(this.store.db, counselling, cutOff, { withLists: false });
    const { allotments } = await readResult(this.store.db, counselling, cutOff, 'allocation');
    return { explainer: new Explainer(market, allotments), seats: market.seats };
  }
}
