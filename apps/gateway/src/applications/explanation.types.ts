import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { SittingOutType } from './agenda.types';
import { Response } from './response.enum';

const MissReason = enumOf('MissReason', {
  NOT_RANKED: "She has no rank on the row's merit list.",
  NOT_ELIGIBLE: 'She lacks the tags that the row requires, or the types that it is only for.',
  NOT_DISCLOSED: 'She has not disclosed the category.',
  NO_SEATS: 'The category has no seats there.',
  OUTRANKED: 'Everyone seated there is ahead of her.',
  RESERVE: 'Someone behind her is seated under a reserve.',
  GUARANTEE: 'She would have been chosen, but someone kept a seat from an earlier round.',
  LEFT_OUT_BY_RESPONSE: "SLIDE or FREEZE left it out: her own, or what the round's rules made of her response.",
});

const FrozenBy = enumOf('FrozenBy', {
  TOP_CHOICE: 'Her seat came by one of the first choices, which the rules freeze.',
  SILENCE: 'She gave no response.',
  RESPONSE_NOT_ALLOWED: 'The round did not allow the response that she had given.',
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
  @Field(() => Int, { nullable: true, description: "Hers, on the row's merit list." }) rank?: number;
  @Field(() => Int, {
    nullable: true,
    description: 'The worst that would have done, given her own types. Null if none would.',
  })
  neededRank?: number | null;
  @Field({ description: "neededRank is null because of the policy's hideRanksBelow." }) ranksHidden!: boolean;
  @Field({
    nullable: true,
    description: 'The tags that she does not meet, as the seat matrix writes them. It can be empty.',
  })
  requirement?: string;
  @Field({ nullable: true, description: 'The same, for the types that the row is only for.' }) onlyFor?: string;
  @Field({
    nullable: true,
    description:
      'True if the row also inherited seats, which her choice tries only after the seat that she got. They are not counted here.',
  })
  ownSeatsOnly?: boolean;
  @Field({ nullable: true }) meritList?: string;
  @Field(() => [String], { nullable: true, description: 'The reserves here for types that she lacks.' })
  reserves?: readonly string[];
  @Field(() => Response, { nullable: true }) response?: string;
  @Field(() => FrozenBy, {
    nullable: true,
    description: 'If `response` is not what she answered, what made it FREEZE.',
  })
  frozenBy?: string;
}

const SourceReason = enumOf('SourceReason', {
  NO_TAKER: 'The row that it came from had no taker.',
  GUARANTEE: 'She held it, so she keeps it whether or not that row had a taker.',
});

@ObjectType('SeatSource', { description: 'The row that an inherited seat came from.' })
class SeatSourceType extends SeatType {
  @Field(() => SourceReason) reason!: string;
  @Field({ description: 'In plain words.' }) message!: string;
}

@ObjectType('Explanation')
export class ExplanationType {
  @Field(() => Int) round!: number;
  @Field(() => SeatType, { nullable: true }) seat!: SeatType | null;
  @Field({ nullable: true, description: 'Under a rulebook, if her seat was inherited.' }) source?: SeatSourceType;
  @Field({ nullable: true, description: 'If she sat the round out. She then has no misses.' }) satOut?: SittingOutType;
  @Field({ description: 'False if she sat out, or if the round took only fresh lists and she saved none.' })
  usedList!: boolean;
  @Field(() => [MissType], { description: 'In her order.' }) misses!: readonly MissType[];
}
