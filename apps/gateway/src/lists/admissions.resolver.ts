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
import { AdmissionPage, AdmissionsArgs, type StepCountType } from './admission.types';
import { readAdmissions } from './read-admissions';
import { comparePlaces, type Entry, type Place, Register } from './register';
import { programmesIn } from './scope';

const PLACE = z.tuple([z.string(), z.number(), z.number(), z.string()]);

@Resolver(() => CounsellingType)
export class AdmissionsResolver {
  constructor(
    private readonly store: EventStore,
    private readonly register: Register,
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
    const entries = await this.register.at(counselling, programmesIn(args, counselling, caller));
    const all = entries.filter(({ applicant }) => sought?.has(applicant) ?? true);
    const isAsked = stepsDue(counselling).map(({ name }) => name === (step ?? name));
    const found = all.filter((one) => !states || one.states.some((state, at) => isAsked[at] && states.includes(state)));

    // People drop off such a list as it is worked through, so its cursor says where she stood, and not how far down.
    const rest = from ? found.filter(({ place }) => comparePlaces(place, from) > 0) : found;
    const page = rest.slice(0, size);
    const endCursor = page.length > 0 ? Buffer.from(JSON.stringify(page.at(-1)!.place)).toString('base64url') : after;
    return {
      nodes: await readAdmissions(this.store, counselling, page),
      pageInfo: { endCursor: endCursor ?? null, hasNextPage: rest.length > size },
      total: found.length,
      steps: countSteps(all, counselling),
    };
  }
}

function placeIn(cursor: string): Place {
  try {
    return PLACE.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    return raise({ code: 'BAD_USER_INPUT', message: 'after is not a cursor of this list. Start again without it.' });
  }
}

function countSteps(entries: readonly Entry[], counselling: Counselling): StepCountType[] {
  return stepsDue(counselling).map((step, at) => {
    const count = (state: string): number => entries.filter(({ states }) => states[at] === state).length;
    const [due, queried, answered, confirmed] = [count('DUE'), count('QUERIED'), count('ANSWERED'), count('CONFIRMED')];
    return { ...stepView(step), due, queried, answered, confirmed };
  });
}
