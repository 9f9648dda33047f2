import type { Type } from '@nestjs/common';
import { ArgsType, Field, Int, ObjectType } from '@nestjs/graphql';

@ObjectType({ description: '`first` is at most 1000.' })
export class PageInfo {
  @Field(() => String, { nullable: true, description: 'For an empty page, the cursor that was given.' }) endCursor!:
    string | null;
  @Field() hasNextPage!: boolean;
}

export interface Page<T> {
  readonly nodes: readonly T[];
  readonly pageInfo: PageInfo;
}

export function pageOf<T>(name: string, node: Type<T>): Type<Page<T>> {
  @ObjectType(name)
  class PageType implements Page<T> {
    @Field(() => [node]) nodes!: readonly T[];
    @Field() pageInfo!: PageInfo;
  }
  return PageType;
}

export const DEFAULT_PAGE_SIZE = 100;

@ArgsType()
export class PageArgs {
  @Field(() => Int, { nullable: true, defaultValue: DEFAULT_PAGE_SIZE }) first?: number | null;
  @Field(() => String, { nullable: true }) after?: string | null;
}
