import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { onDemand } from '../graphql/on-demand';
import { DateTime, Json } from '../graphql/scalars';
import { ChoiceType } from './application.types';
import { WarningType } from './warning.types';

@ObjectType({ isAbstract: true })
export abstract class RecordedEvent {
  @Field(() => ID, { description: 'For a command, the id of its receipt.' }) id!: string;
  @Field(() => DateTime) recordedAt!: string;
  @Field({ description: 'What happened, such as ChoicesSubmitted or RoundPublished.' }) type!: string;
  @Field(() => String, { nullable: true, description: 'For a query or an answer, its message.' }) reason!:
    string | null;
  @Field(() => Json, { description: 'The rest of the event.' }) details!: object;
}

@ObjectType('HistoryEntry')
export class HistoryEntryType extends RecordedEvent {
  @Field(() => Int) version!: number;
  @Field({ description: 'applicant, operator, institute, service or system.' }) by!: string;
  @Field(() => String, { nullable: true, description: 'The name in that token. Null except to operators.' })
  name!: string | null;
  @Field(() => String, {
    nullable: true,
    description:
      'As on the receipt. An imported list, or an act that had none, is signed now. Null for what a round or the roll did.',
    middleware: [onDemand],
  })
  signed!: () => string | undefined;
  @Field({ description: 'By an annulment.' }) undone!: boolean;
  @Field(() => [String], { description: 'As on the receipt.' }) warnings!: readonly string[];
  @Field(() => [WarningType], { description: 'As on the receipt.' }) warningDetails!: readonly WarningType[];
  @Field(() => [ChoiceType], { nullable: true, description: 'For a list of choices.' }) choices!:
    readonly ChoiceType[] | null;
  @Field(() => [Int], { description: 'For a list of choices, the published rounds that used it.' })
  usedInRounds!: readonly number[];
}
