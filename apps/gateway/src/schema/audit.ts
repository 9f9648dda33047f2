import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { ChoiceType } from './application';
import { DateTime, Json } from './scalars';

@ObjectType({ isAbstract: true })
abstract class RecordedEvent {
  @Field(() => ID, { description: 'For a command, the id of its receipt.' }) id!: string;
  @Field(() => DateTime) recordedAt!: string;
  @Field({ description: 'What happened, such as ChoicesSubmitted or RoundPublished.' }) type!: string;
  @Field(() => String, { nullable: true }) reason!: string | null;
  @Field(() => Json, { description: 'The rest of the event.' }) details!: object;
}

@ObjectType('HistoryEntry')
export class HistoryEntryType extends RecordedEvent {
  @Field(() => Int) version!: number;
  @Field({ description: 'applicant, operator or system.' }) by!: string;
  @Field(() => [String], { description: 'As on the receipt.' }) warnings!: readonly string[];
  @Field(() => [ChoiceType], { nullable: true, description: 'For a list of choices.' }) choices!:
    readonly ChoiceType[] | null;
  @Field(() => [Int], { description: 'For a list of choices, the published rounds that used it.' })
  usedInRounds!: readonly number[];
}

@ObjectType('OperatorAct')
export class OperatorActType extends RecordedEvent {
  @Field({ description: "The name in the operator's token." }) operator!: string;
  @Field(() => ID, { nullable: true, description: 'Null for an act on the counselling.' }) applicant!: string | null;
}
