import {
  type Application,
  type Counselling,
  dutiesUnder,
  isSameDisclosure,
  matrixSeat,
  stateOf,
  stepNamed,
  type StepRule,
  stepsDue,
  type StepState,
} from '@avantan/counselling';
import { applicationsAfter, EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { readPeople } from '@avantan/people';
import { Args, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { seatView } from '../applications/application-view';
import { CounsellingType } from '../counsellings/counselling.types';
import type { Page } from '../graphql/page.types';
import { pageSize } from '../graphql/paging';
import { OutstandingArgs, OutstandingPage, type OutstandingType } from './outstanding.types';

@Resolver(() => CounsellingType)
export class OutstandingResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => OutstandingPage, {
    description: 'Operators. Who has something yet to do, in the order of their ids.',
  })
  async outstanding(@Parent() counselling: Counselling, @Args() args: OutstandingArgs): Promise<Page<OutstandingType>> {
    const size = pageSize(args);
    const named = args.step == null ? undefined : stepNamed(args.step, counselling);
    if (named && 'code' in named) raise(named);
    const steps = named ? [named] : stepsDue(counselling);
    const isOutstanding = testsFor(counselling, steps)[args.of];

    // People drop off such a list as it is read, so its cursor is an id and not a place.
    const found: Application[] = [];
    for await (const some of applicationsAfter(this.store.db, counselling.id, counselling.version, args.after ?? '')) {
      found.push(...some.filter(isOutstanding));
      if (found.length > size) break;
    }
    const people = await readPeople(
      this.store.db,
      counselling.id,
      found.slice(0, size).map(({ id }) => id),
    );
    const nodes = found.slice(0, size).map((application, at) => ({
      applicant: application.id,
      name: people[at]!.name,
      seat: seatView(application),
      stepsDue: stepsIn(['DUE', 'QUERIED'], application, steps, counselling),
      stepsAnswered: stepsIn(['ANSWERED'], application, steps, counselling),
      disclosed: application,
      onRoll: application.onRoll,
    }));
    const endCursor = nodes.at(-1)?.applicant ?? args.after ?? null;
    return { nodes, pageInfo: { endCursor, hasNextPage: found.length > size } };
  }
}

function testsFor(
  counselling: Counselling,
  steps: readonly StepRule[],
): Record<OutstandingArgs['of'], (application: Application) => boolean> {
  const dutiesOf = dutiesUnder(counselling);
  return {
    CHOICES: (application) => dutiesOf(application).some(({ act }) => act === 'CHOOSE'),
    RESPONSE: (application) => dutiesOf(application).some(({ act }) => act === 'RESPOND'),
    STEP: (application) => stepsIn(['DUE', 'QUERIED', 'ANSWERED'], application, steps, counselling).length > 0,
    DISCLOSURE: (application) => application.status === 'ACTIVE' && !isSameDisclosure(application, application.onRoll),
  };
}

function stepsIn(
  states: readonly StepState[],
  application: Application,
  steps: readonly StepRule[],
  { seats }: Counselling,
): string[] {
  const due = matrixSeat(application) ? steps : [];
  return due.filter((step) => states.includes(stateOf(application, step, seats))).map(({ name }) => name);
}
