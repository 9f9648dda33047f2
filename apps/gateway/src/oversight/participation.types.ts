import { Field, Int, ObjectType } from '@nestjs/graphql';

@ObjectType('Participation', { description: 'Counts of applicants. "Lately" is since the last published cut-off.' })
export class ParticipationType {
  @Field(() => Int) enrolled!: number;
  @Field(() => Int, { description: 'A list was ever sent or imported for them.' }) listed!: number;
  @Field(() => Int) listedLately!: number;
  @Field(() => Int) respondedLately!: number;
  @Field(() => Int) withdrewLately!: number;
}
