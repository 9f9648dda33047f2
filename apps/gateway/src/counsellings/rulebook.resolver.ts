import { type Counselling, COUNTINGS, roomRulesOf, shownPolicy } from '@avantan/counselling';
import { raise } from '@avantan/http';
import { InputError, ladderWarnings, type Rulebook, type WrittenRulebook } from '@avantan/market';
import { resolveRulebook, shippedRulebooks } from '@avantan/market-files';
import { Args, Context, ID, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { CounsellingType, PolicyType } from './counselling.types';
import { RulebookCheckType, type RulesType, ShippedRulebookType } from './rulebook.types';

@Resolver(() => CounsellingType)
export class RulebookResolver {
  @ResolveField(() => PolicyType)
  policy(@Parent() { policy }: Counselling): PolicyType {
    const { rulebook, tieSeed, ...settings } = shownPolicy(policy);
    return {
      ...settings,
      tieSeed: tieSeed ?? undefined,
      rulebook: rulebook?.text,
      rules: rulebook && rulesView(rulebook.rules),
    };
  }

  @Query(() => [ShippedRulebookType], { description: 'Public. Each name can be given as a `rulebook`.' })
  rulebooks(): ShippedRulebookType[] {
    return [...shippedRulebooks()].map(([name, { text, rules }]) => ({
      name,
      rulebook: text,
      rules: rulesView(rules),
    }));
  }

  @Query(() => RulebookCheckType, {
    description: 'Operators. Reads a rulebook, and changes nothing. The counselling need not exist yet.',
  })
  async checkRulebook(
    @Context('caller') caller: Caller,
    @Args('counselling', { type: () => ID }) id: string,
    @Args('rulebook', { description: 'The text, or a shipped name.' }) given: string,
  ): Promise<RulebookCheckType> {
    const rulebook = readOrRaise(given);
    const counselling = await caller.findCounselling(id);
    const rules = counselling && roomRulesOf({ ...counselling, policy: { ...counselling.policy, rulebook } });
    return { rules: rulesView(rulebook.rules), warnings: rules ? ladderWarnings(rules) : [] };
  }
}

function readOrRaise(given: string): WrittenRulebook {
  try {
    return resolveRulebook(given);
  } catch (error) {
    if (error instanceof InputError) raise({ code: 'BAD_USER_INPUT', message: error.message });
    throw error;
  }
}

function rulesView({ title, counting, inherited = 'first', ladders }: Rulebook): RulesType {
  return {
    title,
    counting: counting && COUNTINGS[counting],
    inherited: inherited.toUpperCase(),
    ladders: ladders?.map(({ from, to, from_round: start = 1, after_vacancy: afterVacancy = false }) => ({
      from: { ...from, meritList: from.merit_list },
      to,
      fromRound: start === 'final' ? null : start,
      afterVacancy,
    })),
  };
}
