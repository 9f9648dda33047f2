import { currentAttempt } from '@avantan/counselling';
import { EventStore, readWait } from '@avantan/event-store';
import { Context, Field, ObjectType, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { ApplicationsClient } from '../applications-client';
import { DateTime } from '../graphql/scalars';
import { AwaitedPart } from './counselling.enums';
import { RoundType } from './counselling.types';

@ObjectType('RoundWait', { description: 'What stands between a closed round and its result.' })
class RoundWaitType {
  @Field(() => AwaitedPart) for!: string;
  @Field(() => DateTime, { description: 'Its cut-off, or when it was retried.' }) since!: string;
  @Field(() => String, { nullable: true, description: 'The last error, if there was one.' }) detail!: string | null;
}

@Resolver(() => RoundType)
export class RoundWaitResolver {
  constructor(
    private readonly store: EventStore,
    private readonly applications: ApplicationsClient,
  ) {}

  @ResolveField(() => RoundWaitType, { nullable: true, description: 'For operators, while the round is CLOSED.' })
  async waiting(@Context('caller') caller: Caller, @Parent() round: RoundType): Promise<RoundWaitType | null> {
    const { counselling, state, closesAt } = round;
    if (state !== 'CLOSED' || !caller.may('readUnpublished', { counselling })) return null;
    const attempt = currentAttempt(await caller.counselling(counselling));
    if (!attempt) return null;
    const { part, since, detail } = await readWait(this.store.db, attempt, closesAt);
    return this.applications.isAnswering ? { for: part, since, detail } : { for: 'APPLICATIONS', since, detail: null };
  }
}
