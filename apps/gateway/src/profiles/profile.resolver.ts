import type { Counselling } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { changeProfile, changeReporting, readProfile, readReporting } from '@avantan/people';
import { logger } from '@avantan/service';
import { Args, Context, Mutation, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { CounsellingType } from '../counsellings/counselling.types';
import { instituteFor, institutesOf } from '../counsellings/institutes';
import { changedText } from '../graphql/changed-text';
import { logoIn } from './logo';
import { ChangeProfileInput, ChangeReportingInput, ProfileType, ReportingType } from './profile.types';

@Resolver(() => CounsellingType)
export class ProfileResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => ProfileType, { description: 'Public.' })
  async profile(@Parent() { id }: Counselling): Promise<ProfileType> {
    const { logoDigest, ...profile } = await readProfile(this.store.db, id);
    return { ...profile, logo: logoDigest && `/counsellings/${id}/logo?v=${logoDigest}` };
  }

  @ResolveField(() => [String], { description: 'Public. In the order of the seat matrix.' })
  institutes(@Parent() counselling: Counselling): string[] {
    return institutesOf(counselling);
  }

  @ResolveField(() => ReportingType, { description: 'Public.' })
  reporting(
    @Parent() { id }: Counselling,
    @Args('institute', { type: () => String, nullable: true }) institute?: string | null,
  ): Promise<ReportingType> {
    return readReporting(this.store.db, id, institute ?? undefined);
  }

  @Mutation(() => CounsellingType, { description: 'Operators.' })
  async changeProfile(
    @Context('caller') caller: Caller,
    @Args('input') input: ChangeProfileInput,
  ): Promise<Counselling> {
    const counselling = await caller.counselling(input.counselling);
    const { listed, logo } = input;
    if (logo) logoIn(logo);
    await changeProfile(this.store.db, counselling.id, {
      listed: listed ?? undefined,
      logo: logo == null ? undefined : logo || null,
      authority: changedText('authority', input.authority),
      helpline: changedText('helpline', input.helpline),
      instructions: changedText('instructions', input.instructions),
    });
    logger.info({ counselling: counselling.id, operator: caller.principal.subject, listed }, 'a profile was changed');
    return counselling;
  }

  @Mutation(() => ReportingType, { description: 'Operators, and an officer for her own institute.' })
  async changeReporting(
    @Context('caller') caller: Caller,
    @Args('input') input: ChangeReportingInput,
  ): Promise<ReportingType> {
    const counselling = await caller.counselling(input.counselling);
    const institute = instituteFor(caller.principal, input.institute, counselling);
    await changeReporting(this.store.db, counselling.id, institute, {
      place: changedText('place', input.place),
      hours: changedText('hours', input.hours),
      bring: changedText('bring', input.bring),
    });
    return readReporting(this.store.db, counselling.id, institute);
  }
}
