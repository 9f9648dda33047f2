import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { pageOf } from '../graphql/page.types';

@ObjectType('Reserve')
class ReserveType {
  @Field() type!: string;
  @Field(() => Int) seats!: number;
}

@ObjectType('CategorySeats', { description: 'A row: the seats of one pool under one category.' })
class CategorySeatsType {
  @Field() category!: string;
  @Field(() => Int, { description: 'Includes the seats under reserves.' }) seats!: number;
  @Field(() => [ReserveType], { description: 'Those of at least one seat.' }) reserves!: readonly ReserveType[];
  @Field({ description: 'Tags, as the seat matrix writes them. Empty for none.' }) requires!: string;
  @Field({ description: 'Horizontal types that she must have disclosed, written likewise.' }) onlyFor!: string;
  @Field({ description: 'Empty for the main list.' }) meritList!: string;
  @Field(() => Int, { nullable: true, description: "The order in which a choice tries the programme's rows." })
  tryOrder?: number;
  @Field(() => Int, { description: 'Its place in the seat file, from 1, which settles ties between ladders.' })
  position!: number;
}

@ObjectType('Pool')
export class PoolType {
  @Field({ description: 'Empty for an unnamed pool.' }) name!: string;
  @Field({ description: 'That of the first of its `categories`. Each of those has its own.' }) requires!: string;
  @Field({ description: 'That of its first row. Each of its `categories` has its own.' }) meritList!: string;
  @Field(() => [CategorySeatsType]) categories!: readonly CategorySeatsType[];
}

@ObjectType('Programme')
export class ProgrammeType {
  @Field(() => ID) id!: string;
  @Field() institute!: string;
  @Field(() => String, { nullable: true }) title!: string | null;
  @Field(() => [String], { description: 'Other names, which a search knows.' }) aliases!: readonly string[];
}

export const ProgrammePage = pageOf('ProgrammePage', ProgrammeType);
