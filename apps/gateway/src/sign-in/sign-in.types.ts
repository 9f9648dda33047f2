import { Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { PageInfo } from '../graphql/page.types';
import { DateTime } from '../graphql/scalars';
import { ContactsType } from '../people/people.types';

@InputType()
export class IssueSignInTokensInput {
  @Field(() => ID) counselling!: string;
  @Field(() => ID, { nullable: true, description: 'Left out: the whole roll, a thousand at a time.' })
  applicant?: string | null;
  @Field(() => Int, { description: 'How long the tokens last: 1 to 365.' }) days!: number;
  @Field(() => String, { nullable: true }) after?: string | null;
}

@InputType()
export class RevokeSignInTokensInput {
  @Field(() => ID) counselling!: string;
  @Field(() => ID) applicant!: string;
}

@ObjectType('SignInToken')
class SignInTokenType extends ContactsType {
  @Field(() => ID) applicant!: string;
  @Field() token!: string;
}

@ObjectType()
export class SignInTokenPage {
  @Field(() => [SignInTokenType]) nodes!: readonly SignInTokenType[];
  @Field() pageInfo!: PageInfo;
  @Field(() => DateTime) expiresAt!: string;
}
