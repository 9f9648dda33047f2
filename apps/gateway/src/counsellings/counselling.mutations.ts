import { type Command, COUNSELLING_ID, type Counselling, type CounsellingReply } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { changeProfile } from '@avantan/people';
import { Args, Context, Mutation, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { ApplicationsClient } from '../applications-client';
import { Kept } from './counselling.enums';
import {
  ChangePolicyInput,
  CreateCounsellingInput,
  ReopenRoundInput,
  RescheduleRoundInput,
  RoundInput,
  ScheduleRoundInput,
} from './counselling.inputs';
import { CounsellingType, RoundType } from './counselling.types';
import { roundView } from './round-view';

type Name = Command['name'];

@Resolver()
export class CounsellingMutations {
  constructor(
    private readonly applications: ApplicationsClient,
    private readonly store: EventStore,
  ) {}

  @Mutation(() => CounsellingType, { description: 'Operators.' })
  async createCounselling(
    @Context('caller') caller: Caller,
    @Args('input') input: CreateCounsellingInput,
  ): Promise<Counselling> {
    const { counselling: id, listed } = input;
    // Beforehand, so that it is never listed for a moment. An earlier try that was refused may have left its own wish.
    if (COUNSELLING_ID.test(id) && !(await caller.findCounselling(id)))
      await changeProfile(this.store.db, id, { listed: listed ?? true });
    return this.forCounselling(caller, 'createCounselling', input);
  }

  @Mutation(() => CounsellingType, {
    description:
      'Operators, until the first binding cut-off. A missing tie seed, hideRanksBelow and the rulebook can be set later.',
  })
  changePolicy(@Context('caller') caller: Caller, @Args('input') input: ChangePolicyInput): Promise<Counselling> {
    return this.forCounselling(caller, 'changePolicy', input);
  }

  @Mutation(() => RoundType, { description: 'Operators. Adds a round after the last.' })
  scheduleRound(@Context('caller') caller: Caller, @Args('input') input: ScheduleRoundInput): Promise<RoundType> {
    return this.forRound(caller, 'scheduleRound', input);
  }

  @Mutation(() => CounsellingType, { description: 'Operators. Removes the last round, if it has not opened.' })
  cancelRound(@Context('caller') caller: Caller, @Args('input') input: RoundInput): Promise<Counselling> {
    return this.forCounselling(caller, 'cancelRound', input);
  }

  @Mutation(() => RoundType, { description: 'Operators. Changes a round that has not closed.' })
  rescheduleRound(@Context('caller') caller: Caller, @Args('input') input: RescheduleRoundInput): Promise<RoundType> {
    return this.forRound(caller, 'rescheduleRound', input);
  }

  @Mutation(() => RoundType, { description: 'Operators. Makes this instant the cut-off.' })
  closeRound(@Context('caller') caller: Caller, @Args('input') input: RoundInput): Promise<RoundType> {
    return this.forRound(caller, 'closeRound', input);
  }

  @Mutation(() => RoundType, { description: 'Operators. Puts an allocated result in force.' })
  publishRound(@Context('caller') caller: Caller, @Args('input') input: RoundInput): Promise<RoundType> {
    return this.forRound(caller, 'publishRound', input);
  }

  @Mutation(() => RoundType, {
    description: 'Operators. Discards an unpublished or failed result, and opens the window again.',
  })
  reopenRound(@Context('caller') caller: Caller, @Args('input') input: ReopenRoundInput): Promise<RoundType> {
    return this.forRound(caller, 'reopenRound', input);
  }

  @Mutation(() => RoundType, { description: 'Operators. Allocates a failed round again, on the same cut-off.' })
  retryRound(@Context('caller') caller: Caller, @Args('input') input: RoundInput): Promise<RoundType> {
    return this.forRound(caller, 'retryRound', input);
  }

  @Mutation(() => RoundType, { description: 'Operators. Undoes the last published round, and opens its window again.' })
  annulRound(
    @Context('caller') caller: Caller,
    @Args('input') input: ReopenRoundInput,
    @Args('keep', { type: () => [Kept], nullable: true }) keep?: string[] | null,
  ): Promise<RoundType> {
    const command = { ...input, keep };
    return this.forRound(caller, 'annulRound', command);
  }

  private async forCounselling(caller: Caller, name: Name, input: { counselling: string }): Promise<Counselling> {
    await this.applications.send(caller, name, input);
    return caller.counselling(input.counselling);
  }

  private async forRound(caller: Caller, name: Name, input: { counselling: string }): Promise<RoundType> {
    const { round } = await this.applications.send<CounsellingReply>(caller, name, input);
    return roundView(round!, await caller.counselling(input.counselling), caller);
  }
}
