import { type Application, CutOff, type Entry, type Round, sittingOut } from '@avantan/counselling';
import { EventStore, readResult, readRoundMarket } from '@avantan/event-store';
import { encodeChoice, type SeatMatrix, type SeatRow, type SeatStatus } from '@avantan/market';
import { Explainer, type Miss } from '@avantan/verifier';
import { Injectable } from '@nestjs/common';
import { shownMiss } from '../access/small-groups';
import { RecentRounds } from '../results/recent-rounds';
import type { ExplanationType } from './explanation.types';

interface Prepared {
  readonly cutOff: CutOff;
  readonly explainer: Explainer;
  readonly seats: SeatMatrix;
  readonly statuses: ReadonlyMap<SeatRow | undefined, SeatStatus>;
}

/** Explains rounds to applicants. Each is read without anyone's list. */
@Injectable()
export class Explanations {
  private readonly recent = new RecentRounds((counselling, cutOff) => this.prepare(counselling, cutOff));

  constructor(private readonly store: EventStore) {}

  /** `application` is as it stood at the cut-off. Undefined if she was not in the round. */
  async explain(
    counselling: string,
    round: Round,
    application: Application,
    smallestGroup: number,
  ): Promise<Omit<ExplanationType, 'round'> | undefined> {
    const prepared = await this.recent.of(counselling, round);
    const { explainer, seats, statuses } = prepared;
    const entry = prepared.cutOff.entryOf(application);
    if (!entry) return undefined;
    const { id, horizontal } = application;
    const explanation = explainer.explain(
      id,
      Uint32Array.from(entry.choices, (choice) => encodeChoice(choice, seats)!),
    );
    if (!explanation) return undefined;
    const misses = explanation.misses.map((miss) =>
      shownMiss(
        withTrueResponse(miss, entry),
        statuses.get(seats.row(miss)) ?? seats.index.at(miss)!,
        horizontal.length > 0,
        smallestGroup,
      ),
    );
    const satOut = sittingOut(entry.application, prepared.cutOff.rules.who);
    return { ...explanation, misses, satOut, usedList: entry.usesList };
  }

  private async prepare(counselling: string, cutOff: number): Promise<Prepared> {
    const { market, counselling: atCutOff } = await readRoundMarket(this.store.db, counselling, cutOff, {
      withLists: false,
    });
    const { allotments, seatStatus } = await readResult(this.store.db, counselling, cutOff, 'allocation');
    const statuses = new Map(seatStatus.map((status) => [market.seats.row(status), status]));
    return {
      cutOff: new CutOff(atCutOff),
      explainer: new Explainer(market, allotments),
      seats: market.seats,
      statuses,
    };
  }
}

/** A market has only what her response counted as, which she may never have said. */
function withTrueResponse(
  miss: Miss,
  { application: { seat, response }, response: counted }: Entry,
): Miss & { frozenBy?: string } {
  if (miss.reason !== 'LEFT_OUT_BY_RESPONSE' || (response === counted && !seat!.frozen)) return miss;
  const why = seat!.frozen
    ? 'Your seat came by one of your first choices, so it was frozen'
    : `${response ? `Your response, ${response},` : 'Giving no response'} counted as FREEZE in this round`;
  const frozenBy = seat!.frozen ? 'TOP_CHOICE' : response ? 'RESPONSE_NOT_ALLOWED' : 'SILENCE';
  return { ...miss, frozenBy, message: `${why}. That keeps you at your programme, so you were not considered here.` };
}
