import { Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { DateTime } from '../graphql/scalars';

const StaffRole = enumOf('StaffRole', { OPERATOR: 'Runs counsellings.', INSTITUTE: "An institute's officer." });

@ObjectType('StaffMember', { description: 'An operator or an officer who was added by name.' })
export class StaffMemberType {
  @Field(() => ID) id!: string;
  @Field({ description: 'As the record of acts gives it.' }) name!: string;
  @Field(() => StaffRole) role!: string;
  @Field(() => ID, { nullable: true, description: 'Null for an operator of all.' }) counselling!: string | null;
  @Field(() => String, { nullable: true }) institute!: string | null;
  @Field(() => String, { nullable: true, description: 'Null for a first operator.' }) addedBy!: string | null;
  @Field(() => DateTime) addedAt!: string;
  @Field(() => DateTime, { nullable: true, description: 'When her last link expires. Null once they are revoked.' })
  linksUntil!: string | null;
  @Field() isYou!: boolean;
}

@ObjectType('StaffLink')
export class StaffLinkType {
  @Field() member!: StaffMemberType;
  @Field({ description: 'For `/portal/sign-in#token=`.' }) token!: string;
  @Field(() => DateTime) expiresAt!: string;
}

@InputType()
export class AddStaffInput {
  @Field() name!: string;
  @Field(() => ID, { nullable: true, description: 'Left out: an operator of all counsellings.' })
  counselling?: string | null;
  @Field(() => String, { nullable: true, description: 'Makes her an officer of this institute.' })
  institute?: string | null;
  @Field(() => Int, { description: 'How long her link lasts: 1 to 365.' }) days!: number;
}

@InputType()
export class StaffInput {
  @Field(() => ID) id!: string;
  @Field(() => ID, { nullable: true, description: 'Her own.' }) counselling?: string | null;
}

@InputType()
export class IssueStaffLinkInput extends StaffInput {
  @Field(() => Int, { description: '1 to 365.' }) days!: number;
}
