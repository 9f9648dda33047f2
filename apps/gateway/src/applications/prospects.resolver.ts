import { agendaOf, nextCutOffRound } from '@avantan/counselling';
import { prospectsIn } from '@avantan/search';
import { Args, ID, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Prospectuses } from '../documents/prospectuses';
import { type Page, PageArgs } from '../graphql/page.types';
import { paginate } from '../graphql/paging';
import type { ApplicationView } from './application-view';
import { ApplicationType } from './application.types';
import { ProspectPage, type ProspectType, RankType } from './prospects.types';

/** What the roll says of her, and what that lets her choose. */
@Resolver(() => ApplicationType)
export class ProspectsResolver {
  constructor(private readonly prospectuses: Prospectuses) {}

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
  async prospects(@Parent() view: ApplicationView, @Args() args: PageArgs): Promise<Page<ProspectType>> {
    const { category, horizontal, tags } = view.application;
    const seeker = {
      category,
      horizontal,
      tags,
      ranks: this.ranks(view),
      declinedProgrammes: this.declinedProgrammes(view),
    };
    const all = prospectsIn(await this.prospectuses.of(view.counselling), seeker);
    return paginate('prospects', args, ({ after, limit }) =>
      all.filter(({ position }) => position > after).slice(0, limit),
    );
  }
}
