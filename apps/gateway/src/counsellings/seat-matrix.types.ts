import { Field, Int, ObjectType } from '@nestjs/graphql';

@ObjectType('Reserve')
class ReserveType {
  @Field() type!: string;
  @Field(() => Int) seats!: number;
}

@ObjectType('CategorySeats')
class CategorySeatsType {
  @Field() category!: string;
  @Field(() => Int, { description: 'Includes the seats under reserves.' }) seats!: number;
  @Field(() => [ReserveType], { description: 'Those of at least one seat.' }) reserves!: readonly ReserveType[];
}

@ObjectType('Pool')
export class PoolType {
  @Field({ description: 'Empty for an unnamed pool.' }) name!: string;
  @Field({ description: 'As the seat matrix writes it. Empty for none.' }) requires!: string;
  @Field({ description: 'Empty for the main list.' }) meritList!: string;
  @Field(() => [CategorySeatsType]) categories!: readonly CategorySeatsType[];
}
