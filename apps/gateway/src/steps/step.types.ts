import { Field, Int, ObjectType } from '@nestjs/graphql';
import { StepType } from '../counsellings/round-rules.types';
import { enumOf } from '../graphql/enum-of';
import { DateTime } from '../graphql/scalars';

export const StepState = enumOf('StepState', {
  DUE: 'Not yet confirmed.',
  QUERIED: 'An officer awaits her answer.',
  ANSWERED: 'It awaits the officer, and is not missed meanwhile.',
  CONFIRMED: 'Done.',
});

@ObjectType('StepStatus', { description: 'A step, for the seat that she holds.' })
export class StepStatusType extends StepType {
  @Field(() => StepState) state!: string;
}

@ObjectType('StepMessage', { description: 'A query, an answer, or why a step was undone.' })
export class StepMessageType {
  @Field(() => StepState, { description: 'As it left the step.' }) state!: string;
  @Field({ description: 'applicant, operator, institute or service.' }) by!: string;
  @Field(() => DateTime) recordedAt!: string;
  @Field(() => String, { nullable: true, description: 'Null if it has been erased.' }) text!: string | null;
}

@ObjectType('Confirmation')
export class ConfirmationType {
  @Field(() => Int, { description: 'For how many it confirmed the step, or undid it.' }) confirmed!: number;
  @Field(() => Int, { description: 'How many stood so already.' }) unchanged!: number;
}

@ObjectType('Release', { description: 'How many holders lost their seats, by what became of them.' })
export class ReleaseType {
  @Field(() => Int) forfeited!: number;
  @Field(() => Int) declined!: number;
}
