import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { DateTime } from '../graphql/scalars';
import { Counting, Publish, RoundKind, RoundState, Silence, Transfer } from './counselling.enums';
import { RulebookChangeType, RulesType } from './rulebook.types';

@ObjectType('Policy')
export class PolicyType {
  @Field(() => Transfer, { description: 'Where the rulebook has ladders, the nearest value: see `rules`.' })
  transfer!: string;
  @Field(() => Counting, { description: "The rulebook's, if it has one." }) counting!: string;
  @Field(() => Silence, { description: 'Where the rulebook sets it, the nearest value now: see `Round.rules`.' })
  silence!: string;
  @Field({
    description:
      'If true, choices and disclosures never lock. A rulebook can also free or lock the choices: see `Round.rules`.',
  })
  editsBetweenRounds!: boolean;
  @Field({ nullable: true, description: 'Orders tied ranks. Without it, a tie is refused.' }) tieSeed?: string;
  @Field(() => Int, {
    nullable: true,
    description: 'Ranks that tell of a horizontal type with fewer seated than this are for operators only.',
  })
  hideRanksBelow?: number;
  @Field({ nullable: true, description: 'The text of the rulebook in force.' }) rulebook?: string;
  @Field({ nullable: true, description: 'The same, as data.' }) rules?: RulesType;
}

@ObjectType('RoundSummary')
class RoundSummaryType {
  @Field(() => Int, { description: 'Those still in after the cut-off.' }) applicants!: number;
  @Field(() => Int) seated!: number;
  @Field(() => Int, { description: 'Holders who had not responded, or had missed a step that forfeits.' })
  forfeited!: number;
}

@ObjectType('Annulment', { description: 'A result that was published, and then annulled.' })
class AnnulmentType {
  @Field(() => DateTime) publishedAt!: string;
  @Field() digest!: string;
}

@ObjectType('Reopening', { description: 'A cut-off that was discarded before its result was published.' })
class ReopeningType {
  @Field(() => DateTime) closedAt!: string;
  @Field(() => DateTime) reopenedAt!: string;
  @Field(() => String, { nullable: true, description: 'Null if it was given before 0.4.0.' }) reason!: string | null;
}

@ObjectType('Round')
export class RoundType {
  counselling!: string;
  @Field(() => Int) number!: number;
  @Field(() => Int, {
    description:
      'What people call it by. Mock rounds count among themselves, from 1, and so do spot rounds and the rest.',
  })
  ordinal!: number;
  @Field(() => RoundKind) kind!: string;
  @Field(() => RoundState) state!: string;
  @Field(() => Publish) publish!: string;
  @Field(() => DateTime, { description: 'As planned until it opens; then when it did.' }) opensAt!: string;
  @Field(() => DateTime, { description: 'As planned until it closes; then its cut-off.' }) closesAt!: string;
  @Field(() => DateTime, { nullable: true }) publishedAt!: string | null;
  @Field(() => String, { nullable: true, description: 'Null except to operators.' }) failure!: string | null;
  @Field(() => RoundSummaryType, { nullable: true, description: 'Public once published.' })
  summary!: RoundSummaryType | null;
  @Field(() => String, {
    nullable: true,
    description: 'SHA-256 of its rules, market and verified result, which a bundle must match. Public once published.',
  })
  digest!: string | null;
  @Field(() => String, { nullable: true, description: 'The same, for a bundle whose ids are replaced.' })
  anonymousDigest!: string | null;
  @Field(() => String, {
    nullable: true,
    description: 'A compact JWS of its digest and its roots. Null until it is published, or if it was not signed then.',
  })
  statement!: string | null;
  @Field(() => [AnnulmentType]) annulments!: readonly AnnulmentType[];
  @Field(() => [ReopeningType]) reopenings!: readonly ReopeningType[];
}

@ObjectType('Counselling')
export class CounsellingType {
  @Field(() => ID) id!: string;
  @Field() title!: string;
  @Field(() => [String], {
    description: 'Public. The whole chain, oldest first, with annulments and what they replaced.',
  })
  statements!: readonly string[];
  @Field(() => [RulebookChangeType], { description: 'Public. Oldest first.' })
  rulebookChanges!: readonly RulebookChangeType[];
}
