import { type Counselling, situationOf } from '@avantan/counselling';
import { batches } from '@avantan/database';
import { datedIn, EventStore, type History, readHistories } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { isSameCategory, OPEN } from '@avantan/market';
import { readPeople, searchPeople } from '@avantan/people';
import { Args, ID, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { applicationView } from '../applications/application-view';
import { CounsellingType } from '../counsellings/counselling.types';
import type { Page } from '../graphql/page.types';
import { LARGEST_PAGE, pageSize } from '../graphql/paging';
import { People } from './people';
import { ApplicantPage, ApplicantsArgs, type ApplicantType } from './people.types';

@Resolver(() => CounsellingType)
export class ApplicantsResolver {
  constructor(
    private readonly store: EventStore,
    private readonly people: People,
  ) {}

  @ResolveField(() => ApplicantPage, { description: 'Operators. The roll, in the order of its ids.' })
  async applicants(@Parent() counselling: Counselling, @Args() args: ApplicantsArgs): Promise<Page<ApplicantType>> {
    const { db } = this.store;
    const size = pageSize(args);

    // People drop off such a list as it is read, so its cursor is an id and not a place.
    const found: string[] = [];
    for (const ids of batches(await searchPeople(db, counselling.id, args.search ?? '', args.after ?? ''))) {
      const histories = await readHistories(db, counselling, ids, { withLists: false });
      found.push(...ids.filter((_, at) => passes(histories[at]!, counselling, args)));
      if (found.length > size) break;
    }

    const histories = await readHistories(db, counselling, found.slice(0, size));
    const nodes = await Promise.all(histories.map((history) => this.lineOf(history, counselling)));
    const endCursor = nodes.at(-1)?.id ?? args.after ?? null;
    return { nodes, pageInfo: { endCursor, hasNextPage: found.length > size } };
  }

  @ResolveField(() => [String], { nullable: 'items', description: 'Operators. In the order of the ids, at most 1000.' })
  async names(
    @Parent() { id }: Counselling,
    @Args('applicants', { type: () => [ID] }) applicants: string[],
  ): Promise<(string | null)[]> {
    if (applicants.length > LARGEST_PAGE)
      raise({ code: 'BAD_USER_INPUT', message: `Ask for ${LARGEST_PAGE} names at most.` });
    return (await readPeople(this.store.db, id, applicants)).map(({ name }) => name);
  }

  private async lineOf(history: History, counselling: Counselling): Promise<ApplicantType> {
    const { id, ranks } = history.application;
    const { category, horizontal, choices, seat } = applicationView(history, counselling);
    return {
      ...(await this.people.of(counselling.id, id)),
      ...{ id, category, horizontal, seat, choices: choices.length, stage: stageIn(history, counselling) },
      ranks: Object.entries(ranks).map(([meritList, rank]) => ({ meritList, rank })),
    };
  }
}

function passes(history: History, counselling: Counselling, { stage, category, institute }: ApplicantsArgs): boolean {
  const { application, events } = history;
  return (
    events.length > 0 &&
    (category == null || isSameCategory(category, application.category ?? OPEN)) &&
    (institute == null || counselling.seats.programme(application.seat?.programme ?? '')?.institute === institute) &&
    (stage == null || stageIn(history, counselling) === stage)
  );
}

function stageIn({ application, events }: History, counselling: Counselling): string {
  return situationOf(application, datedIn(events), counselling).stage;
}
