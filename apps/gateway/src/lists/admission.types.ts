import { ArgsType, Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { Response } from '../applications/response.enum';
import { StepType } from '../counsellings/round-rules.types';
import { PageArgs, PageInfo } from '../graphql/page.types';
import { ContactsType } from '../people/people.types';
import { AllotmentType } from '../results/results.types';
import { StepState, StepStatusType } from '../steps/step.types';

@ObjectType('Admission', { description: 'Someone who holds a seat now.' })
export class AdmissionType extends ContactsType {
  @Field(() => ID) applicant!: string;
  @Field() institute!: string;
  @Field(() => String, { nullable: true, description: "Her programme's." }) title!: string | null;
  @Field() seat!: AllotmentType;
  @Field(() => Int, { nullable: true, description: "On her row's merit list. A granted seat may need none." })
  rank!: number | null;
  @Field({ description: 'Empty for the main list.' }) meritList!: string;
  @Field(() => String, { nullable: true, description: 'Her own, as she discloses it.' }) category!: string | null;
  @Field(() => [String]) horizontal!: readonly string[];
  @Field(() => [String], { description: 'The types to which she owes the seat. Empty if she needed none.' })
  reserves!: readonly string[];
  @Field(() => Response, { nullable: true }) response!: string | null;
  @Field(() => [StepStatusType]) steps!: readonly StepStatusType[];
}

@ObjectType('StepCount', { description: 'How many holders have a step in each state.' })
export class StepCountType extends StepType {
  @Field(() => Int) due!: number;
  @Field(() => Int) queried!: number;
  @Field(() => Int) answered!: number;
  @Field(() => Int) confirmed!: number;
}

@ObjectType()
export class AdmissionPage {
  @Field(() => [AdmissionType]) nodes!: readonly AdmissionType[];
  @Field() pageInfo!: PageInfo;
  @Field(() => Int, { description: 'In all pages.' }) total!: number;
  @Field(() => [StepCountType], { description: 'Over all pages, whatever `step` and `states` say.' })
  steps!: readonly StepCountType[];
}

@ArgsType()
export class AdmissionsArgs extends PageArgs {
  @Field(() => String, { nullable: true }) institute?: string | null;
  @Field(() => ID, { nullable: true }) programme?: string | null;
  @Field(() => String, { nullable: true, description: 'Words of her id, name, email or mobile.' })
  search?: string | null;
  @Field(() => String, { nullable: true, description: 'For `states`. Left out: any.' }) step?: string | null;
  @Field(() => [StepState], { nullable: true, description: 'Only those who have the step in one of these.' })
  states?: string[] | null;
}
