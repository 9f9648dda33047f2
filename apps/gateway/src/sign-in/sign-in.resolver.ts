import { Tokens } from '@avantan/access';
import { noSuchApplicant } from '@avantan/counselling';
import { enrolledAfter, EventStore, readHistory } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { logger } from '@avantan/service';
import { Args, Context, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { IdentityProvider } from './identity-provider';
import { IssueSignInTokensInput, SignInTokenPage } from './sign-in.types';

const TOKENS_IN_A_PAGE = 1000;
const MOST_DAYS = 365;
const DAY = 24 * 60 * 60;

@Resolver()
export class SignInResolver {
  constructor(
    private readonly tokens: Tokens,
    private readonly store: EventStore,
    private readonly provider: IdentityProvider,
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
    if (days < 1 || days > MOST_DAYS)
      raise({ code: 'BAD_USER_INPUT', message: `days must be from 1 to ${MOST_DAYS}, not ${days}.` });

    const expiresAt = new Date(Date.now() + days * DAY * 1000).toISOString();
    const nodes = await Promise.all(
      found.slice(0, TOKENS_IN_A_PAGE).map(async (applicant) => ({
        applicant,
        token: await this.tokens.issue({ role: 'applicant', subject: applicant, counselling, applicant }, days * DAY),
      })),
    );
    const operator = caller.bearer?.principal.subject;
    logger.info({ counselling, operator, applicant: input.applicant, count: nodes.length }, 'sign-in tokens issued');
    const endCursor = nodes.at(-1)?.applicant ?? input.after ?? null;
    return { nodes, expiresAt, pageInfo: { endCursor, hasNextPage: found.length > nodes.length } };
  }

  private async applicantsFor(
    { counselling, applicant, after }: IssueSignInTokensInput,
    caller: Caller,
  ): Promise<string[]> {
    const { id, version } = await caller.counselling(counselling);
    if (applicant == null) return enrolledAfter(this.store.db, id, after ?? '', TOKENS_IN_A_PAGE + 1);
    const { events } = await readHistory(this.store.db, id, applicant, version);
    return events.length > 0 ? [applicant] : raise(noSuchApplicant(applicant));
  }
}
