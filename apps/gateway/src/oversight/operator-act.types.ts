import { Field, ID, ObjectType } from '@nestjs/graphql';
import { RecordedEvent } from '../applications/history.types';
import { pageOf } from '../graphql/page.types';

@ObjectType('OperatorAct')
export class OperatorActType extends RecordedEvent {
  @Field({ description: "The name in the operator's token." }) operator!: string;
  @Field(() => ID, { nullable: true, description: 'Null for an act on the counselling.' }) applicant!: string | null;
}

export const OperatorActPage = pageOf('OperatorActPage', OperatorActType);
