import { addMember, endLinks, readStaff, type StaffMember, Tokens, untilHeeded } from '@avantan/access';
import { transact } from '@avantan/database';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { quote } from '@avantan/market';
import { logger } from '@avantan/service';
import { Args, Context, ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { instituteFor } from '../counsellings/institutes';
import { issueLink, NO_SUCH_MEMBER, staffName } from './staff-links';
import { AddStaffInput, IssueStaffLinkInput, StaffInput, StaffLinkType, StaffMemberType } from './staff.types';

/** An operator of one counselling can name only that one, and so never reaches an operator of all. */
@Resolver()
export class StaffResolver {
  constructor(
    private readonly tokens: Tokens,
    private readonly store: EventStore,
  ) {}

  @Query(() => [StaffMemberType], {
    description: "Operators. Those of all counsellings, and then this one's own staff.",
  })
  async staff(
    @Context('caller') caller: Caller,
    @Args('counselling', { type: () => ID, nullable: true }) counselling?: string | null,
  ): Promise<StaffMemberType[]> {
    return (await readStaff(this.store.db, counselling ?? null)).map((member) => memberView(member, caller));
  }

  @Mutation(() => StaffLinkType, { description: 'Operators.' })
  async addStaff(@Context('caller') caller: Caller, @Args('input') input: AddStaffInput): Promise<StaffLinkType> {
    const [name, { principal }] = [staffName(input.name), caller];
    const within = input.counselling == null ? undefined : await caller.counselling(input.counselling);
    if (!within && input.institute != null)
      raise({ code: 'BAD_USER_INPUT', message: 'An officer needs a counselling.' });
    const [counselling, institute] = [
      within?.id ?? null,
      (within && instituteFor(principal, input.institute, within)) ?? null,
    ];
    const link = await transact(this.store.db, async (trx) => {
      if ((await readStaff(trx, counselling)).some((other) => other.name === name && other.institute === institute)) {
        const message = `${quote(name)} is on the staff already. Give her a new link or, for someone else, a name that tells them apart.`;
        raise({ code: 'INVALID_STATE', message });
      }
      const member = await addMember(trx, { name, counselling, institute, addedBy: principal.subject });
      return issueLink(trx, this.tokens, member, input.days);
    });
    return { ...link, member: logged('added', link.member, caller) };
  }

  @Mutation(() => StaffLinkType, { description: 'Operators. Earlier links stay good.' })
  async issueStaffLink(
    @Context('caller') caller: Caller,
    @Args('input') input: IssueStaffLinkInput,
  ): Promise<StaffLinkType> {
    const link = await issueLink(this.store.db, this.tokens, await this.member(input), input.days);
    return { ...link, member: logged('given a link', link.member, caller) };
  }

  @Mutation(() => StaffMemberType, { description: 'Operators. Ends all the links that she has been given so far.' })
  revokeStaffLinks(@Context('caller') caller: Caller, @Args('input') input: StaffInput): Promise<StaffMemberType> {
    return this.endLinks(caller, input, false);
  }

  @Mutation(() => Boolean, { description: 'Operators. Ends her links too. Nobody can remove herself.' })
  async removeStaff(@Context('caller') caller: Caller, @Args('input') input: StaffInput): Promise<boolean> {
    if (input.id === memberIdOf(caller))
      raise({ code: 'INVALID_STATE', message: 'You cannot remove yourself. Ask a colleague to.' });
    await this.endLinks(caller, input, true);
    return true;
  }

  private async endLinks(caller: Caller, input: StaffInput, remove: boolean): Promise<StaffMemberType> {
    const { id } = await this.member(input);
    const member = await transact(this.store.db, (trx) => endLinks(trx, id, { remove }));
    await untilHeeded();
    return logged(remove ? 'removed' : 'left with no link', member, caller);
  }

  private async member({ id, counselling = null }: StaffInput): Promise<StaffMember> {
    const staff = await readStaff(this.store.db, counselling);
    return staff.find((member) => member.id === id && member.counselling === counselling) ?? raise(NO_SUCH_MEMBER);
  }
}

function logged(act: string, member: StaffMember, caller: Caller): StaffMemberType {
  const { name, counselling, institute } = member;
  logger.info({ operator: caller.principal.subject, name, counselling, institute }, `a member of staff was ${act}`);
  return memberView(member, caller);
}

function memberView(member: StaffMember, caller: Caller): StaffMemberType {
  return {
    ...member,
    role: member.institute === null ? 'OPERATOR' : 'INSTITUTE',
    addedAt: member.addedAt.toISOString(),
    linksUntil: member.linksUntil?.toISOString() ?? null,
    isYou: member.id === memberIdOf(caller),
  };
}

function memberIdOf({ principal }: Caller): string | undefined {
  return 'member' in principal ? principal.member : undefined;
}
