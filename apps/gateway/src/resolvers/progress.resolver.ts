import { type Counselling, lastPublishedRound } from '@avantan/counselling';
import { databaseTime } from '@avantan/database';
import { EventStore, readParticipation } from '@avantan/event-store';
import { Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { CounsellingType } from '../schema/counselling';
import { ParticipationType } from '../schema/participation';
import { DateTime } from '../schema/scalars';

@Resolver(() => CounsellingType)
export class ProgressResolver {
  constructor(private readonly store: EventStore) {}

  @Query(() => DateTime, { description: 'Public. By the clock that decides cut-offs.' })
  now(): Promise<string> {
    return databaseTime(this.store.db);
  }

  @ResolveField(() => ParticipationType, { description: 'Operators.' })
  participation(@Parent() counselling: Counselling): Promise<ParticipationType> {
    return readParticipation(this.store.db, counselling.id, lastPublishedRound(counselling)?.cutOff ?? 0);
  }
}
