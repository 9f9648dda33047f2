import { type Counselling, stepNamed, stepsDue } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { searchPeople } from '@avantan/people';
import { Args, Context, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { z } from 'zod';
import { Caller } from '../access/caller';
import { CounsellingType } from '../counsellings/counselling.types';
import { stepView } from '../counsellings/round-rules.types';
import { pageSize } from '../graphql/paging';
import { stepsOf } from '../steps/steps.resolver';
import { AdmissionPage, AdmissionsArgs, type AdmissionType, type StepCountType } from './admission.types';
import { Admissions, comparePlaces, type Place, placeOf } from './admissions';
import { programmesIn } from './scope';

const PLACE = z.tuple([z.string(), z.number(), z.number(), z.string()]);

@Resolver(() => CounsellingType)
export class AdmissionsResolver {
  constructor(
    private readonly store: EventStore,
    private readonly holders: Admissions,
  ) {}

  @ResolveField(() => AdmissionPage, {
    description: "Operators; an institute gets its own. Today's holders, by institute, programme and rank.",
  })
  async admissions(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args() args: AdmissionsArgs,
  ): Promise<AdmissionPage> {
    const { search, step, states, after } = args;
    const [size, from] = [pageSize(args), after ? placeIn(after) : undefined];
    const named = step == null ? undefined : stepNamed(step, counselling);
    if (named && 'code' in named) raise(named);

    const sought = search?.trim() ? new Set(await searchPeople(this.store.db, counselling.id, search)) : undefined;
    const all = (await this.holders.at(counselling, programmesIn(args, counselling, caller)))
      .filter(({ applicant }) => sought?.has(applicant) ?? true)
      .map((admission) => ({ ...admission, steps: stepsOf(admission.history, counselling) }));
    const found = all.filter(
      ({ steps }) => !states || steps.some(({ name, state }) => name === (step ?? name) && states.includes(state)),
    );

    // People drop off such a list as it is worked through, so its cursor says where she stood, and not how far down.
    const rest = from ? found.filter((one) => comparePlaces(placeOf(one, counselling), from) > 0) : found;
    const [nodes, last] = [rest.slice(0, size), rest[Math.min(size, rest.length) - 1]];
    const endCursor = last
      ? Buffer.from(JSON.stringify(placeOf(last, counselling))).toString('base64url')
      : (after ?? null);
    const pageInfo = { endCursor, hasNextPage: rest.length > size };
    return { nodes, pageInfo, total: found.length, steps: countSteps(all, counselling) };
  }
}

function placeIn(cursor: string): Place {
  try {
    return PLACE.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    return raise({ code: 'BAD_USER_INPUT', message: 'after is not a cursor of this list. Start again without it.' });
  }
}

function countSteps(admissions: readonly AdmissionType[], counselling: Counselling): StepCountType[] {
  return stepsDue(counselling).map((step, at) => {
    const count = (state: string): number => admissions.filter(({ steps }) => steps[at]?.state === state).length;
    const [due, queried, answered, confirmed] = [count('DUE'), count('QUERIED'), count('ANSWERED'), count('CONFIRMED')];
    return { ...stepView(step), due, queried, answered, confirmed };
  });
}
