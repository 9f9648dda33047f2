import type { Counselling } from '@avantan/counselling';
import type { Programme, SeatMatrix } from '@avantan/market';
import { Field, ID, ObjectType, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { CounsellingType } from './counselling.types';

@ObjectType('RowTerms', { description: 'The rows of one pool that ask the same of an applicant.' })
class RowTermsType {
  @Field() pool!: string;
  @Field(() => [String]) categories!: string[];
  @Field() requires!: string;
  @Field() onlyFor!: string;
  @Field() meritList!: string;
}

@ObjectType('RowLayout', { description: 'Programmes whose rows differ only in their numbers of seats.' })
class RowLayoutType {
  @Field(() => [ID]) programmes!: string[];
  @Field(() => [RowTermsType]) rows!: RowTermsType[];
}

@Resolver(() => CounsellingType)
export class RowLayoutsResolver {
  private readonly layouts = new WeakMap<SeatMatrix, RowLayoutType[]>();

  @ResolveField(() => [RowLayoutType], {
    description: 'Public. Whom every row is for, in a small part of the bytes that `programmes` takes to say so.',
  })
  rowLayouts(@Parent() { seats }: Counselling): RowLayoutType[] {
    if (!this.layouts.has(seats)) this.layouts.set(seats, layoutsOf(seats));
    return this.layouts.get(seats)!;
  }
}

function layoutsOf({ programmes }: SeatMatrix): RowLayoutType[] {
  const layouts = new Map<string, RowLayoutType>();
  for (const programme of programmes) {
    const rows = termsOf(programme);
    const key = JSON.stringify(rows);
    if (!layouts.has(key)) layouts.set(key, { programmes: [], rows });
    layouts.get(key)!.programmes.push(programme.id);
  }
  return [...layouts.values()];
}

function termsOf({ pools }: Programme): RowTermsType[] {
  const terms = new Map<string, RowTermsType>();
  const rows = pools.flatMap((pool) => pool.rows).filter((row) => row !== undefined);
  for (const { pool, category, requires, onlyFor = '', meritList } of rows) {
    const key = JSON.stringify([pool, requires, onlyFor, meritList]);
    if (!terms.has(key)) terms.set(key, { pool, categories: [], requires, onlyFor, meritList });
    terms.get(key)!.categories.push(category);
  }
  return [...terms.values()];
}
