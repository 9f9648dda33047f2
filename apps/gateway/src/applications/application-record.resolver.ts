import { CutOff, undoneAmong } from '@avantan/counselling';
import { datedIn, EventStore, readNotes } from '@avantan/event-store';
import { Notary } from '@avantan/notary';
import { Args, Context, ID, Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { shownRound } from '../counsellings/round-view';
import { type ApplicationView, atCutOff, choiceView } from './application-view';
import { ApplicationType } from './application.types';
import { ExplanationType } from './explanation.types';
import { Explanations } from './explanations';
import { HistoryEntryType } from './history.types';
import { recordedView } from './recorded-view';
import { warningsView } from './warning.types';

/** What happened to an application, and why. */
@Resolver(() => ApplicationType)
export class ApplicationRecordResolver {
  constructor(
    private readonly explanations: Explanations,
    private readonly store: EventStore,
    private readonly notary: Notary,
  ) {}

  @ResolveField(() => ExplanationType, {
    nullable: true,
    description:
      'Why she missed what she prefers to her seat. Null if the round has no result to show, or she was not in it.',
  })
  async explanation(
    @Context('caller') caller: Caller,
    @Parent() view: ApplicationView,
    @Args('round', { type: () => Int, nullable: true, description: 'Left out: the last published round.' })
    number?: number | null,
    @Args('programme', { type: () => ID, nullable: true }) programme?: string | null,
  ): Promise<ExplanationType | null> {
    const { counselling } = view;
    const round = shownRound(counselling, number, caller);
    if (!round) return null;
    const explanation = await this.explanations.explain(
      counselling.id,
      round,
      atCutOff(view, round),
      caller.smallestGroup(counselling),
    );
    if (!explanation) return null;
    const misses = explanation.misses.filter((miss) => programme == null || miss.programme === programme);
    return { ...explanation, round: round.number, misses };
  }

  @ResolveField(() => [HistoryEntryType], { description: 'Every change to this application, oldest first.' })
  async history(@Context('caller') caller: Caller, @Parent() view: ApplicationView): Promise<HistoryEntryType[]> {
    const { counselling, events } = view;
    const lists = counselling.rounds
      .filter(({ state }) => state === 'PUBLISHED')
      .flatMap((round) => {
        const entry = new CutOff(counselling, round).entryOf(atCutOff(view, round));
        return entry?.usesList ? [{ number: round.number, version: entry.application.savedAt }] : [];
      });
    const dated = datedIn(events);
    const [undone, noteOn] = [undoneAmong(dated, counselling), await readNotes(this.store.db, counselling.id, events)];
    const showsNames = caller.may('readOperatorActs', { counselling: counselling.id });

    return events.map((stored, place) => {
      const [{ event }, { actor, warnings = [] }] = [dated[place]!, stored.metadata];
      return {
        ...recordedView(stored, noteOn(stored)),
        version: stored.version,
        by: actor.role,
        name: showsNames ? actor.subject : null,
        warnings,
        warningDetails: warningsView(stored.metadata),
        signed: () => this.notary.receiptIn(counselling.id, stored),
        undone: undone.has(place),
        choices: event.type === 'ChoicesSubmitted' ? event.choices.map(choiceView) : null,
        usedInRounds: lists.filter(({ version }) => version === stored.version).map(({ number }) => number),
      };
    });
  }
}
