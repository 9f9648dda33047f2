import type { Counselling } from '@avantan/counselling';
import { Context, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { AllotmentType } from '../results/results.types';
import { People } from './people';

@Resolver(() => AllotmentType)
export class HolderNameResolver {
  constructor(private readonly people: People) {}

  @ResolveField(() => String, { nullable: true, description: 'Null except in `holders`, and always to a service.' })
  async name(
    @Context('caller') caller: Caller,
    @Parent() { applicant, heldIn }: AllotmentType & { readonly heldIn?: Counselling },
  ): Promise<string | null> {
    if (!heldIn || !caller.may('readApplication', { counselling: heldIn.id })) return null;
    return (await this.people.of(heldIn.id, applicant)).name;
  }
}
