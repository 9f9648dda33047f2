import { agendaOf, nextCutOffRound } from '@avantan/counselling';
import { Args, ID, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { type Page, PageArgs } from '../graphql/page.types';
import { paginate } from '../graphql/paging';
import type { ApplicationView } from './application-view';
import { ApplicationType } from './application.types';
import { Precedents } from './precedents';
import { chancesAt } from './prospects';
import { ProspectPage, type ProspectType, RankType } from './prospects.types';

/** What the roll says of her, and what that lets her choose. */
@Resolver(() => ApplicationType)
export class ProspectsResolver {
  constructor(private readonly precedents: Precedents) {}

  @ResolveField(() => [RankType])
  ranks(@Parent() { application }: ApplicationView): RankType[] {
    return Object.entries(application.ranks).map(([meritList, rank]) => ({ meritList, rank }));
  }

  @ResolveField(() => [String])
  tags(@Parent() { application }: ApplicationView): readonly string[] {
    return application.tags;
  }

  @ResolveField(() => [String], { description: 'Those that an operator rejected, and has not restored.' })
  rejectedCategories(@Parent() { application }: ApplicationView): readonly string[] {
    return application.rejections.categories;
  }

  @ResolveField(() => [String], { description: 'The same, for horizontal types.' })
  rejectedTypes(@Parent() { application }: ApplicationView): readonly string[] {
    return application.rejections.types;
  }

  @ResolveField(() => [ID], { description: 'The programmes whose seats she gave up. She cannot list them again.' })
  declinedProgrammes(@Parent() { application }: ApplicationView): string[] {
    return application.declines.map(({ programme }) => programme);
  }

  @ResolveField(() => Boolean, {
    description: 'The round of her `agenda` takes only fresh lists, and she has saved none for it.',
  })
  isListStale(@Parent() { application, counselling }: ApplicationView): boolean {
    return agendaOf(application, counselling).edits === 'fresh' && application.savedFor < nextCutOffRound(counselling);
  }

  @ResolveField(() => ProspectPage, { description: 'The programmes that she is eligible for, and has not declined.' })
  async prospects(
    @Parent() { application, counselling }: ApplicationView,
    @Args() args: PageArgs,
  ): Promise<Page<ProspectType>> {
    const { seats, seatsAtLock } = counselling;
    const declined = application.declines.map(({ programme }) => programme);
    const precedent = await this.precedents.of(counselling);
    return paginate('prospects', args, ({ after, limit }) => {
      const prospects: (ProspectType & { position: number })[] = [];
      for (const programme of seats.programmes.slice(after)) {
        if (prospects.length === limit) break;
        const chances = chancesAt(programme, application, seats, precedent);
        const { id, institute, title, aliases = [], index } = programme;
        const isNew = seatsAtLock.rows.length > 0 && !seatsAtLock.programme(id);
        if (chances && !declined.includes(id))
          prospects.push({ programme: id, institute, title, aliases, isNew, chances, position: index + 1 });
      }
      return prospects;
    });
  }
}
