import type { Type } from '@nestjs/common';
import { ArgsType, Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { OperatorActType } from './audit';
import { ProgrammeType } from './counselling';
import { ProspectType } from './prospects';
import { AllotmentEventType, AllotmentType, SeatStatusType } from './results';
import { MoveType, OverrideType } from './review';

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

function pageOf<T>(name: string, node: Type<T>): Type<Page<T>> {
  @ObjectType(name)
  class PageType implements Page<T> {
    @Field(() => [node]) nodes!: readonly T[];
    @Field() pageInfo!: PageInfo;
  }
  return PageType;
}

export const ProgrammePage = pageOf('ProgrammePage', ProgrammeType);
export const ProspectPage = pageOf('ProspectPage', ProspectType);
export const SeatStatusPage = pageOf('SeatStatusPage', SeatStatusType);
export const AllotmentPage = pageOf('AllotmentPage', AllotmentType);
export const AllotmentEventPage = pageOf('AllotmentEventPage', AllotmentEventType);
export const OperatorActPage = pageOf('OperatorActPage', OperatorActType);
export const MovePage = pageOf('MovePage', MoveType);
export const OverridePage = pageOf('OverridePage', OverrideType);

export const DEFAULT_PAGE_SIZE = 100;

@ArgsType()
export class PageArgs {
  @Field(() => Int, { nullable: true, defaultValue: DEFAULT_PAGE_SIZE }) first?: number | null;
  @Field(() => String, { nullable: true }) after?: string | null;
}

@ArgsType()
export class SearchArgs extends PageArgs {
  @Field(() => String, { nullable: true }) search?: string | null;
}

@ArgsType()
export class FeedArgs extends PageArgs {
  @Field(() => ID) counselling!: string;
}

@ArgsType()
export class ProgrammeArgs extends PageArgs {
  @Field(() => ID, { nullable: true }) programme?: string | null;
}

@ArgsType()
export class ResultArgs extends ProgrammeArgs {
  @Field(() => Int, { nullable: true, description: 'Left out: the last published round.' }) round?: number | null;
}
