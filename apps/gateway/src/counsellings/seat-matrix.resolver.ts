import type { Counselling } from '@avantan/counselling';
import { OPEN, type Programme, type SeatMatrix } from '@avantan/market';
import { Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { CounsellingType } from './counselling.types';
import { PoolType, ProgrammeType } from './seat-matrix.types';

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
  pools(@Parent() { pools, seats }: Programme & { readonly seats: SeatMatrix }): PoolType[] {
    return pools.map(({ name, meritList, rows }) => {
      const given = rows.filter((row) => row !== undefined);
      const categories = given.map((row) => ({
        ...row,
        onlyFor: row.onlyFor ?? '',
        position: seats.index.at(row)!.position + 1,
        reserves: Object.entries(row.reserves).flatMap(([type, count]) => (count > 0 ? [{ type, seats: count }] : [])),
      }));
      return { name, meritList, requires: given[0]!.requires, categories };
    });
  }
}
