import { DEFAULT_POLICY } from '@avantan/counselling';
import { ArgsType, Field, ID, InputType, Int } from '@nestjs/graphql';
import { PageArgs } from '../graphql/page.types';
import { DateTime } from '../graphql/scalars';
import { Counting, Publish, RoundKind, Silence, Transfer } from './counselling.enums';

const RULEBOOK = "A rulebook's text, or the name of a shipped one. Its keys override the other settings.";

@InputType()
export class CreateCounsellingInput {
  @Field(() => ID, { description: 'The new id: lower-case letters, digits and hyphens.' }) counselling!: string;
  @Field() title!: string;
  @Field({ nullable: true, defaultValue: true, description: 'See `Profile.listed`.' }) listed?: boolean;
  @Field(() => Transfer, { nullable: true, defaultValue: DEFAULT_POLICY.transfer }) transfer?: string;
  @Field(() => Counting, { nullable: true, defaultValue: DEFAULT_POLICY.counting }) counting?: string;
  @Field(() => Silence, { nullable: true, defaultValue: DEFAULT_POLICY.silence }) silence?: string;
  @Field({ nullable: true, defaultValue: DEFAULT_POLICY.editsBetweenRounds }) editsBetweenRounds?: boolean;
  @Field({ nullable: true }) tieSeed?: string;
  @Field(() => Int, { nullable: true }) hideRanksBelow?: number;
  @Field({ nullable: true, description: RULEBOOK }) rulebook?: string;
}

@InputType({ description: 'What is left out stays as it is.' })
export class ChangePolicyInput {
  @Field(() => ID) counselling!: string;
  @Field(() => Transfer, { nullable: true }) transfer?: string;
  @Field(() => Counting, { nullable: true }) counting?: string;
  @Field(() => Silence, { nullable: true }) silence?: string;
  @Field({ nullable: true }) editsBetweenRounds?: boolean;
  @Field({ nullable: true }) tieSeed?: string;
  @Field(() => Int, { nullable: true }) hideRanksBelow?: number;
  @Field({ nullable: true, description: `${RULEBOOK} Empty text removes the one in force.` }) rulebook?: string;
  @Field({ nullable: true, description: 'Needed for another rulebook after the first binding cut-off. It is public.' })
  reason?: string;
}

@InputType()
export class ScheduleRoundInput {
  @Field(() => ID) counselling!: string;
  @Field(() => RoundKind, { nullable: true, defaultValue: RoundKind.REGULAR }) kind?: string;
  @Field(() => DateTime, {
    nullable: true,
    description:
      'Left out or in the past: as soon as it can. A delay then counts from the `closesAt` of the round before.',
  })
  opensAt?: string;
  @Field(() => DateTime) closesAt!: string;
  @Field(() => Publish, { nullable: true, defaultValue: Publish.MANUAL }) publish?: string;
}

@InputType()
export class RoundInput {
  @Field(() => ID) counselling!: string;
  @Field(() => Int) round!: number;
}

@InputType({ description: 'What is left out stays as it is.' })
export class RescheduleRoundInput extends RoundInput {
  @Field(() => RoundKind, { nullable: true }) kind?: string;
  @Field(() => DateTime, { nullable: true }) opensAt?: string;
  @Field(() => DateTime, { nullable: true }) closesAt?: string;
  @Field(() => Publish, { nullable: true }) publish?: string;
}

@InputType()
export class ReopenRoundInput extends RoundInput {
  @Field(() => DateTime) closesAt!: string;
  @Field({ description: 'For reopenRound, it is public.' }) reason!: string;
}

@ArgsType()
export class SearchArgs extends PageArgs {
  @Field(() => String, { nullable: true }) search?: string | null;
}
