import { type Application, type Counselling, isLocked, roundNumbered } from '@avantan/counselling';
import { EventStore, readHistory } from '@avantan/event-store';
import { categoryOf, programmeOf } from '@avantan/market';
import { Projections } from '@avantan/projections';
import { Args, Context, ID, Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../caller';
import { ApplicationType } from '../schema/application';
import { CounsellingType } from '../schema/counselling';
import { AllotmentType } from '../schema/results';

interface ApplicationView extends ApplicationType {
  readonly counselling: Counselling;
}

/** An application is read from its own stream, so it never lags behind a command. */
@Resolver(() => CounsellingType)
export class ApplicationResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => ApplicationType, { nullable: true, description: 'Own. An applicant can leave the argument out.' })
  async application(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args('applicant', { type: () => ID, nullable: true }) applicant?: string | null,
  ): Promise<ApplicationView | null> {
    caller.permit('readApplication', { counselling: counselling.id, applicant });
    const { application } = await readHistory(
      this.store.db,
      counselling.id,
      caller.applicant(applicant),
      counselling.version,
    );
    return application.version > 0 ? viewOf(application, counselling) : null;
  }
}

@Resolver(() => ApplicationType)
export class ApplicationAllotmentResolver {
  constructor(private readonly projections: Projections) {}

  @ResolveField(() => AllotmentType, {
    nullable: true,
    description: 'What a published round, mock or binding, gave her.',
  })
  async allotment(
    @Parent() { counselling, applicant }: ApplicationView,
    @Args('round', { type: () => Int }) number: number,
  ): Promise<AllotmentType | null> {
    const round = roundNumbered(counselling, number);
    if (round?.state !== 'PUBLISHED') return null;
    const [allotment] = await this.projections.allotments(counselling.id, round, { applicant }, { after: 0, limit: 1 });
    return allotment ?? null;
  }
}

function viewOf(application: Application, counselling: Counselling): ApplicationView {
  const { id: applicant, version, status, category, horizontal, response, choices, seat } = application;
  return {
    ...{ counselling, applicant, version, status, horizontal, response },
    category: category && (counselling.seats.category(category) ?? category),
    choices: choices.map((choice) => ({ programme: programmeOf(choice), category: categoryOf(choice) })),
    locked: isLocked(application, counselling),
    seat: seat && { ...seat, applicant },
  };
}
