import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { pageOf } from '../graphql/page.types';

@ObjectType('Rank')
export class RankType {
  @Field({ description: 'Empty for the main list.' }) meritList!: string;
  @Field(() => Int) rank!: number;
}

@ObjectType('Chance', { description: 'One category of a programme, in the pool that was easiest for her.' })
export class ChanceType {
  @Field() category!: string;
  @Field(() => Int, { description: "Hers, on that row's merit list." }) rank!: number;
  @Field(() => Int, {
    nullable: true,
    description: 'In the last published round, for someone with her types. Null if there is none to show.',
  })
  closingRank!: number | null;
  @Field({ description: 'That round left a seat here that she could have had.' }) hadRoom!: boolean;
  @Field({ description: "The policy's hideRanksBelow withholds a rank that may be past closingRank, and open to her." })
  ranksHidden!: boolean;
}

@ObjectType('Prospect', { description: 'A programme with a row that she is eligible for.' })
export class ProspectType {
  @Field(() => ID) programme!: string;
  @Field() institute!: string;
  @Field(() => String, { nullable: true }) title!: string | null;
  @Field(() => [String], { description: 'Other names, which a search knows.' }) aliases!: readonly string[];
  @Field({ description: 'Added since the last cut-off, so a locked list can still take it.' }) isNew!: boolean;
  @Field(() => [ChanceType], {
    description: 'OPEN and her own category, where they have seats for her or can inherit some.',
  })
  chances!: readonly ChanceType[];
}

export const ProspectPage = pageOf('ProspectPage', ProspectType);
