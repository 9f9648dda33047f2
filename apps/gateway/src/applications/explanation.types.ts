import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { Response } from './application.types';

const MissReason = enumOf('MissReason', {
  NOT_RANKED: "She has no rank on the pool's merit list.",
  NOT_ELIGIBLE: "She does not meet the pool's requirement.",
  NOT_DISCLOSED: 'She has not disclosed the category.',
  NO_SEATS: 'The category has no seats there.',
  OUTRANKED: 'Everyone seated there is ahead of her.',
  RESERVE: 'Someone behind her is seated under a reserve.',
  GUARANTEE: 'Someone kept a seat from an earlier round.',
  LEFT_OUT_BY_RESPONSE: 'Her own SLIDE or FREEZE left it out.',
});

@ObjectType('Seat')
export class SeatType {
  @Field(() => ID) programme!: string;
  @Field() pool!: string;
  @Field() category!: string;
}

@ObjectType('Miss', { description: 'A contract that she prefers to her seat, and why she does not have it.' })
class MissType extends SeatType {
  @Field(() => Int, { description: 'Place in her list, from 1.' }) choice!: number;
  @Field(() => MissReason) reason!: string;
  @Field({ description: 'The reason in plain words.' }) message!: string;
  @Field(() => Int, { nullable: true, description: "Hers, on the pool's merit list." }) rank?: number;
  @Field(() => Int, {
    nullable: true,
    description: 'The worst that would have done, given her own types. Null if none would.',
  })
  neededRank?: number | null;
  @Field({ description: "neededRank is null because of the policy's hideRanksBelow." }) ranksHidden!: boolean;
  @Field({ nullable: true, description: 'What she does not meet, as the seat matrix writes it.' }) requirement?: string;
  @Field({ nullable: true }) meritList?: string;
  @Field(() => [String], { nullable: true, description: 'The reserves here for types that she lacks.' })
  reserves?: readonly string[];
  @Field(() => Response, { nullable: true }) response?: string;
}

@ObjectType('Explanation')
export class ExplanationType {
  @Field(() => Int) round!: number;
  @Field(() => SeatType, { nullable: true }) seat!: SeatType | null;
  @Field(() => [MissType], { description: 'In her order.' }) misses!: readonly MissType[];
}
