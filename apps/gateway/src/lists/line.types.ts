import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { SeatType } from '../applications/explanation.types';

@ObjectType('Waiting')
class WaitingType {
  @Field(() => ID) applicant!: string;
  @Field(() => String, { nullable: true }) name!: string | null;
  @Field(() => Int, { description: "On the row's merit list." }) rank!: number;
  @Field(() => Int, { description: 'Place in her list, from 1.' }) choice!: number;
  @Field(() => SeatType, { nullable: true }) holds!: SeatType | null;
}

@ObjectType('Line', { description: 'Those who would rather be in a row than where they are. It promises nothing.' })
export class LineType extends SeatType {
  @Field(() => String, { nullable: true, description: 'Only those with this type. Null for everyone.' })
  reserve!: string | null;
  @Field(() => Int, { description: 'Seats that nobody holds; for a reserve, that nobody of its type does.' })
  free!: number;
  @Field(() => [WaitingType], { description: 'By merit.' }) waiting!: readonly WaitingType[];
}
