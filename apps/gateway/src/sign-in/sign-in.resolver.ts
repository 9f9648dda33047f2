import { revoke, Tokens, untilHeeded } from '@avantan/access';
import { enrolledAfter, EventStore } from '@avantan/event-store';
import { logger } from '@avantan/service';
import { Args, Context, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { People } from '../people/people';
import { IdentityProvider } from './identity-provider';
import { lifetimeOf } from './lifetime';
import { IssueSignInTokensInput, RevokeSignInTokensInput, SignInTokenPage } from './sign-in.types';

const TOKENS_IN_A_PAGE = 1000;

@Resolver()
export class SignInResolver {
  constructor(
    private readonly tokens: Tokens,
    private readonly store: EventStore,
    private readonly provider: IdentityProvider,
    private readonly people: People,
  ) {}

  @Query(() => Boolean, {
    description: "Public. Whether /oidc/start signs people in through the authority's provider.",
  })
  hasIdentityProvider(): boolean {
    return this.provider.isSetUp;
  }

  @Mutation(() => SignInTokenPage, { description: 'Operators. Tokens for sign-in links. Earlier ones stay good.' })
  async issueSignInTokens(
    @Context('caller') caller: Caller,
    @Args('input') input: IssueSignInTokensInput,
  ): Promise<SignInTokenPage> {
    const { counselling, days } = input;
    const found = await this.applicantsFor(input, caller);
    const { seconds, expiresAt } = lifetimeOf(days);
    const nodes = await Promise.all(
      found.slice(0, TOKENS_IN_A_PAGE).map(async (applicant) => ({
        ...(await this.people.of(counselling, applicant)),
        applicant,
        token: await this.tokens.issue({ role: 'applicant', subject: applicant, counselling, applicant }, seconds),
      })),
    );
    const operator = caller.bearer?.principal.subject;
    logger.info({ counselling, operator, applicant: input.applicant, count: nodes.length }, 'sign-in tokens issued');
    const endCursor = nodes.at(-1)?.applicant ?? input.after ?? null;
    return {
      nodes,
      expiresAt: expiresAt.toISOString(),
      pageInfo: { endCursor, hasNextPage: found.length > nodes.length },
    };
  }

  @Mutation(() => Boolean, { description: 'Operators. Ends every token that an applicant has been given so far.' })
  async revokeSignInTokens(
    @Context('caller') caller: Caller,
    @Args('input') input: RevokeSignInTokensInput,
  ): Promise<boolean> {
    const { counselling } = input;
    const applicant = await caller.enrolled(counselling, input.applicant);
    await revoke(this.store.db, { role: 'applicant', subject: applicant, counselling, applicant });
    logger.info({ counselling, operator: caller.principal.subject, applicant }, 'sign-in tokens revoked');
    await untilHeeded();
    return true;
  }

  private async applicantsFor(
    { counselling, applicant, after }: IssueSignInTokensInput,
    caller: Caller,
  ): Promise<string[]> {
    if (applicant != null) return [await caller.enrolled(counselling, applicant)];
    return enrolledAfter(this.store.db, (await caller.counselling(counselling)).id, after ?? '', TOKENS_IN_A_PAGE + 1);
  }
}
