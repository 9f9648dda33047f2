import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { SeatType } from '../applications/explanation.types';
import { enumOf } from '../graphql/enum-of';
import { pageOf } from '../graphql/page.types';

const Grouping = enumOf('Grouping', {
  ALL: 'Everyone.',
  CATEGORY: 'Those who disclosed a category; OPEN for none.',
  TYPE: 'Those who have a horizontal type.',
});

const Change = enumOf('Change', {
  GAIN: 'Better by her own list.',
  LOSS: 'Worse by her own list.',
  SAME: 'Her list does not rank the two.',
});

const Overridden = enumOf('Overridden', {
  MERIT: 'The one passed over ranks higher.',
  RESERVE: 'The one passed over would have met a reserve.',
  CATEGORY: 'A seat stayed with a holder under another row, which had inherited it.',
});

const DoubtKind = enumOf('DoubtKind', {
  NOBODY_SEATED: 'The round seats nobody.',
  CATEGORY_UNCLAIMED: 'Nobody in it discloses a category that has seats.',
  TYPE_UNCLAIMED: 'Nobody in it has a type that seats are kept for.',
  REQUIREMENT_UNMET: 'Nobody in it has the tags that some seats require.',
});

@ObjectType('Doubt', { description: 'A sign that a result was made from files that were read wrongly.' })
export class DoubtType {
  @Field(() => DoubtKind) kind!: string;
  @Field({ description: 'The category, the type or the requirement, as the seat matrix writes it.' }) name!: string;
  @Field(() => Int, { description: 'How many it concerns.' }) seats!: number;
}

@ObjectType('GroupChange')
class GroupChangeType {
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

@ObjectType('Review', {
  description: 'A round against the one before, for those who are in this one, and those who have left a seat since.',
})
export class ReviewType {
  @Field(() => [GroupChangeType]) groups!: readonly GroupChangeType[];
}

export const MovePage = pageOf('MovePage', MoveType);
export const OverridePage = pageOf('OverridePage', OverrideType);
