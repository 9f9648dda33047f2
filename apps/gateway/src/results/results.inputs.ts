import { ArgsType, Field, ID, Int } from '@nestjs/graphql';
import { PageArgs } from '../graphql/page.types';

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
