import type { Counselling } from '@avantan/counselling';
import { OPEN, type Programme } from '@avantan/market';
import { Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { CounsellingType, ProgrammeType } from './counselling.types';
import { PoolType } from './seat-matrix.types';

@Resolver(() => CounsellingType)
export class ClaimsResolver {
  @ResolveField(() => [String], { description: 'Public. Those that can be disclosed: all but OPEN.' })
  categories(@Parent() { seats }: Counselling): string[] {
    return seats.categories.filter((category) => category !== OPEN);
  }

  @ResolveField(() => [String], {
    description: 'Public. Those that the seat matrix has a column for, or that a row is only for.',
  })
  horizontalTypes(@Parent() { seats }: Counselling): string[] {
    return [...seats.index.namedTypes.values()].sort();
  }
}

@Resolver(() => ProgrammeType)
export class PoolsResolver {
  @ResolveField(() => [PoolType], {
    description: 'In the order in which they are tried, unless their rows have a `tryOrder`.',
  })
  pools(@Parent() { pools }: Programme): PoolType[] {
    return pools.map(({ name, meritList, rows }) => {
      const given = rows.filter((row) => row !== undefined);
      const categories = given.map(({ reserves, onlyFor = '', ...row }) => ({
        ...row,
        onlyFor,
        reserves: Object.entries(reserves).flatMap(([type, count]) => (count > 0 ? [{ type, seats: count }] : [])),
      }));
      return { name, meritList, requires: given[0]!.requires, categories };
    });
  }
}
