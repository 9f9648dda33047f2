import { Field, ID, InputType, ObjectType } from '@nestjs/graphql';

@ObjectType('Profile', { description: 'Whose counselling it is.' })
export class ProfileType {
  @Field({
    description:
      'If false, only operators find it in `counsellings`, and nobody is sent notices. Its id still reaches it.',
  })
  listed!: boolean;
  @Field(() => String, { nullable: true }) authority!: string | null;
  @Field(() => String, { nullable: true, description: 'The path of an image on this server.' }) logo!: string | null;
  @Field(() => String, { nullable: true }) helpline!: string | null;
  @Field(() => String, { nullable: true, description: 'Plain text.' }) instructions!: string | null;
}

@ObjectType('Reporting', {
  description: "For a holder's letter. Each is the institute's own, or else the counselling's.",
})
export class ReportingType {
  @Field(() => String, { nullable: true, description: 'Where she is to report.' }) place!: string | null;
  @Field(() => String, { nullable: true, description: 'When.' }) hours!: string | null;
  @Field(() => String, { nullable: true, description: 'What she must bring.' }) bring!: string | null;
}

@InputType({ description: 'What is left out stays as it is, and empty text removes.' })
export class ChangeProfileInput {
  @Field(() => ID) counselling!: string;
  @Field(() => Boolean, { nullable: true }) listed?: boolean | null;
  @Field(() => String, { nullable: true }) authority?: string | null;
  @Field(() => String, { nullable: true, description: 'A `data:` URL of a PNG, JPEG or WebP of at most 100 kB.' })
  logo?: string | null;
  @Field(() => String, { nullable: true }) helpline?: string | null;
  @Field(() => String, { nullable: true }) instructions?: string | null;
}

@InputType({ description: 'What is left out stays as it is, and empty text removes.' })
export class ChangeReportingInput {
  @Field(() => ID) counselling!: string;
  @Field(() => String, {
    nullable: true,
    description: 'Left out: for all institutes or, from an officer, for her own.',
  })
  institute?: string | null;
  @Field(() => String, { nullable: true }) place?: string | null;
  @Field(() => String, { nullable: true }) hours?: string | null;
  @Field(() => String, { nullable: true }) bring?: string | null;
}
