import type { Counselling } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import {
  canDeliver,
  countMessages,
  countUnreachable,
  type MessageRow,
  readChannels,
  readMessages,
  retryMessages,
} from '@avantan/messages';
import { Args, Context, Int, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { CounsellingType } from '../counsellings/counselling.types';
import type { Page } from '../graphql/page.types';
import { pageSize } from '../graphql/paging';
import { MessagePage, MessagesArgs, type MessageType, MessagingType, RetryMessagesInput } from './message.types';

@Resolver(() => CounsellingType)
export class MessagesResolver {
  constructor(private readonly store: EventStore) {}

  @Query(() => Boolean, { description: 'Public. Whether a code to sign in with can be sent just now.' })
  async hasSignInCodes(): Promise<boolean> {
    return (await readChannels(this.store.db)).some(canDeliver);
  }

  @ResolveField(() => MessagePage, { description: 'Operators. What applicants were told, or are to be, newest first.' })
  async messages(@Parent() { id }: Counselling, @Args() args: MessagesArgs): Promise<Page<MessageType>> {
    const [size, before] = [pageSize(args), args.after || null];
    if (before && !/^\d{1,18}$/.test(before))
      raise({ code: 'BAD_USER_INPUT', message: 'after is not a cursor of this list. Start again without it.' });
    const found = await readMessages(this.store.db, id, args, { before, limit: size + 1 });
    const rows = found.slice(0, size);
    const pageInfo = { endCursor: rows.at(-1)?.place ?? before, hasNextPage: found.length > size };
    return { nodes: rows.map(messageView), pageInfo };
  }

  @ResolveField(() => MessagingType, { description: 'Operators. Whether messages go out, and how many have.' })
  async messaging(@Parent() { id }: Counselling): Promise<MessagingType> {
    const { db } = this.store;
    const states = await readChannels(db);
    const channels = states.map(({ channel }) => channel);
    const failing = states.filter((state) => state.isRunning && !canDeliver(state));
    return {
      channels,
      failing: failing.map(({ channel }) => channel),
      faults: failing.map(({ fault }) => fault!),
      isRunning: states.some(({ isRunning }) => isRunning),
      lastSeenAt: states[0]?.seenAt.toISOString() ?? null,
      isDemo: states.some(({ isDemo }) => isDemo),
      counts: await countMessages(db, id),
      withoutContact: await countUnreachable(db, id, channels.length > 0 ? channels : ['EMAIL', 'SMS']),
    };
  }

  @Mutation(() => Int, {
    description: 'Operators. Queues the notices that failed again, and says how many. Each is worded afresh.',
  })
  async retryMessages(@Context('caller') caller: Caller, @Args('input') input: RetryMessagesInput): Promise<number> {
    const { id } = await caller.counselling(input.counselling);
    return retryMessages(this.store.db, id, input.applicant);
  }
}

function messageView(row: MessageRow): MessageType {
  return {
    ...row,
    happenedAt: row.happened_at.toISOString(),
    triedAt: row.tried_at?.toISOString() ?? null,
    dueAt: row.state === 'WAITING' ? row.due_at.toISOString() : null,
  };
}
