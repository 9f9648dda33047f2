import type { Counselling } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { Args, Context, ID, Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { CounsellingType } from '../counsellings/counselling.types';
import { LineType } from './line.types';
import { readLines, USUAL_LINE } from './read-lines';
import { programmesIn } from './scope';

@Resolver(() => CounsellingType)
export class LinesResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => [LineType], {
    description: 'Operators. A line for each row with seats, and one for each of its reserves.',
  })
  nextInLine(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args('programme', { type: () => ID }) programme: string,
    @Args('first', {
      type: () => Int,
      nullable: true,
      defaultValue: USUAL_LINE,
      description: 'In each line: 1 to 100.',
    })
    first: number | null,
  ): Promise<LineType[]> {
    return readLines(this.store.db, counselling, programmesIn({ programme }, counselling, caller), first ?? USUAL_LINE);
  }
}
