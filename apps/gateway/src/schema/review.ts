import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { Change, Grouping, Overridden } from './enums';
import { SeatType } from './explanation';

@ObjectType('GroupChange')
export class GroupChangeType {
  @Field(() => Grouping) by!: string;
  @Field() name!: string;
  @Field(() => Int) applicants!: number;
  @Field(() => Int) seatedBefore!: number;
  @Field(() => Int) seatedAfter!: number;
  @Field(() => Int) gain!: number;
  @Field(() => Int) lose!: number;
}

@ObjectType('Move')
export class MoveType {
  @Field(() => ID) applicant!: string;
  @Field(() => SeatType, { nullable: true }) before!: SeatType | null;
  @Field(() => SeatType, { nullable: true }) after!: SeatType | null;
  @Field(() => Change) change!: string;
}

@ObjectType('Override', {
  description: 'A holder kept a seat that would otherwise have gone to someone who wanted it.',
})
export class OverrideType {
  @Field() seat!: SeatType;
  @Field(() => ID) holder!: string;
  @Field(() => ID) passedOver!: string;
  @Field(() => Overridden) overrode!: string;
}

@ObjectType('Review', { description: 'A round against the one before, for those who are in this one.' })
export class ReviewType {
  @Field(() => [GroupChangeType]) groups!: readonly GroupChangeType[];
}
