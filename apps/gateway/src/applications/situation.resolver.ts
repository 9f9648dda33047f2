import { asAt, situationOf } from '@avantan/counselling';
import { databaseTime } from '@avantan/database';
import { datedIn, EventStore } from '@avantan/event-store';
import { Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { ApplicationView } from './application-view';
import { ApplicationType } from './application.types';
import { SituationType } from './situation.types';

@Resolver(() => ApplicationType)
export class SituationResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => SituationType)
  async situation(@Parent() { application, events, counselling, seat }: ApplicationView): Promise<SituationType> {
    const now = await databaseTime(this.store.db);
    const { loss, ...situation } = situationOf(application, datedIn(events), asAt(counselling, now));
    const cause = loss && events[loss.place]!;
    // An operator publishes a round, but it is the rules that take a seat at its cut-off.
    const isByRule = cause?.metadata.isInBulk && loss!.reason !== 'ANNULLED' && loss!.note === null;
    return {
      ...situation,
      seat,
      loss: cause && { ...loss, at: cause.recordedAt, by: isByRule ? 'system' : cause.metadata.actor.role },
    };
  }
}
