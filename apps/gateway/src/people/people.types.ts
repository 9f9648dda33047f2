import { ArgsType, Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { RankType } from '../applications/prospects.types';
import { Stage } from '../applications/situation.types';
import { enumOf } from '../graphql/enum-of';
import { PageArgs, pageOf } from '../graphql/page.types';
import { AllotmentType } from '../results/results.types';

export const Language = enumOf('Language', { EN: 'English.', HI: 'Hindi.' });

@ObjectType({ isAbstract: true })
export abstract class ContactsType {
  @Field(() => String, { nullable: true }) name!: string | null;
  @Field(() => String, { nullable: true }) email!: string | null;
  @Field(() => String, { nullable: true }) mobile!: string | null;
}

@ObjectType('Applicant', { description: 'A line of the roll. `application` has the rest.' })
export class ApplicantType extends ContactsType {
  @Field(() => ID) id!: string;
  @Field(() => Stage) stage!: string;
  @Field(() => String, { nullable: true }) category!: string | null;
  @Field(() => [String]) horizontal!: readonly string[];
  @Field(() => [RankType]) ranks!: readonly RankType[];
  @Field(() => Int, { description: 'How many her list has.' }) choices!: number;
  @Field(() => AllotmentType, { nullable: true }) seat!: AllotmentType | null;
}

export const ApplicantPage = pageOf('ApplicantPage', ApplicantType);

@ArgsType()
export class ApplicantsArgs extends PageArgs {
  @Field(() => String, { nullable: true, description: 'Words of her id, name, email or mobile.' })
  search?: string | null;
  @Field(() => Stage, { nullable: true }) stage?: string | null;
  @Field(() => String, { nullable: true, description: 'The one that she discloses; OPEN for none.' })
  category?: string | null;
  @Field(() => String, { nullable: true, description: 'That of her seat.' }) institute?: string | null;
}

@InputType()
export class SetLanguageInput {
  @Field(() => ID) counselling!: string;
  @Field(() => ID, { nullable: true, description: 'An applicant can leave it out.' }) applicant?: string | null;
  @Field(() => Language) language!: keyof typeof Language;
}

@InputType({ description: 'What is left out stays as it is, and empty text removes.' })
export class CorrectPersonInput {
  @Field(() => ID) counselling!: string;
  @Field(() => ID) applicant!: string;
  @Field(() => String, { nullable: true }) name?: string | null;
  @Field(() => String, { nullable: true }) email?: string | null;
  @Field(() => String, { nullable: true }) mobile?: string | null;
}
