import type { Receipt } from '@avantan/counselling';
import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { DateTime } from '../graphql/scalars';
import { AllotmentType } from '../results/results.types';
import { Response } from './response.enum';
import { warningsView, WarningType } from './warning.types';

export const ApplicationStatus = enumOf('ApplicationStatus', {
  ACTIVE: 'Still in.',
  WITHDRAWN: 'She withdrew.',
  FORFEITED: 'She held a seat, and did not respond or missed a step.',
});

@ObjectType('Choice')
export class ChoiceType {
  @Field(() => ID) programme!: string;
  @Field(() => String, { nullable: true, description: 'Null: OPEN, then her own category.' }) category!: string | null;
}

@ObjectType('Application')
export class ApplicationType {
  @Field(() => ID) applicant!: string;
  @Field(() => Int, { description: 'Grows with each change to this application.' }) version!: number;
  @Field(() => ApplicationStatus) status!: string;
  @Field(() => String, { nullable: true, description: 'Null: none disclosed.' }) category!: string | null;
  @Field(() => [String]) horizontal!: readonly string[];
  @Field(() => [ChoiceType]) choices!: readonly ChoiceType[];
  @Field({ description: 'Her list cannot be freely changed. `agenda` says what she can still do.' }) locked!: boolean;
  @Field(() => Response, { nullable: true }) response!: string | null;
  @Field(() => AllotmentType, { nullable: true, description: 'The seat that she holds now. A mock round gives none.' })
  seat!: AllotmentType | null;
}

@ObjectType('Receipt', { description: 'Proof that a command is stored.' })
export class ReceiptType {
  @Field(() => ID) id!: string;
  @Field(() => Int, { description: "The application's version after the command." }) version!: number;
  @Field(() => DateTime) recordedAt!: string;
  @Field(() => String, { nullable: true, description: 'A compact JWS of what was recorded. Null with no signing key.' })
  signed?: string;
  @Field(() => [String], {
    description: 'For example, choices that she cannot use. They are kept, and skipped at allocation.',
  })
  warnings!: readonly string[];
  @Field(() => [WarningType], {
    description: 'The same warnings, each with its reason.',
    middleware: [({ source }: { source: Receipt }) => warningsView(source)],
  })
  warningDetails?: readonly WarningType[];
}
