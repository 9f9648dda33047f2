import { ArgsType, Field, ID, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { PageArgs, pageOf } from '../graphql/page.types';
import { AllotmentType } from '../results/results.types';

const Matter = enumOf('Matter', {
  CHOICES: 'She takes part in the next round, can save a list, and has none that it would use.',
  RESPONSE: 'She holds a seat, takes part in the next round, and has no response.',
  STEP: 'She holds a seat, and a step is not confirmed.',
  DISCLOSURE: 'She is still in, and her disclosure differs from the roll.',
});

@ArgsType()
export class OutstandingArgs extends PageArgs {
  @Field(() => Matter) of!: keyof typeof Matter;
  @Field(() => String, { nullable: true, description: 'For STEP. Left out: any.' }) step?: string | null;
}

@ObjectType('Disclosure')
class DisclosureType {
  @Field(() => String, { nullable: true }) category!: string | null;
  @Field(() => [String]) horizontal!: readonly string[];
}

@ObjectType('Outstanding')
export class OutstandingType {
  @Field(() => ID) applicant!: string;
  @Field(() => String, { nullable: true }) name!: string | null;
  @Field(() => AllotmentType, { nullable: true }) seat!: AllotmentType | null;
  @Field(() => [String], { description: 'Those that she would miss now.' }) stepsDue!: readonly string[];
  @Field(() => [String], { description: 'Those on which her answer awaits an officer.' })
  stepsAnswered!: readonly string[];
  @Field() disclosed!: DisclosureType;
  @Field() onRoll!: DisclosureType;
}

export const OutstandingPage = pageOf('OutstandingPage', OutstandingType);
