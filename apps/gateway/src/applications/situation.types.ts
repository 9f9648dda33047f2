import { Field, Int, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { DateTime } from '../graphql/scalars';
import { AllotmentType } from '../results/results.types';
import { SeatType } from './explanation.types';

export const Stage = enumOf('Stage', {
  AWAITING: 'No binding round has had her in it.',
  UNSEATED: 'No round has given her a seat.',
  SEATED: 'She holds a seat.',
  SEAT_LOST: 'She had a seat, has none, and is still in.',
  LEFT: 'She withdrew, or forfeited.',
});

const Outlook = enumOf('Outlook', {
  OPEN: 'A later round may give her a seat, or another.',
  PROGRAMME_SETTLED: 'She is frozen, or has her first choice. Only the pool or the category can improve.',
  SITS_OUT: 'She is not in the next round, but more may follow.',
  SETTLED: 'No round is to come for her, unless a spot round is scheduled.',
});

const LossReason = enumOf('LossReason', {
  WITHDRAWN: 'She withdrew, or an operator did for her.',
  DECLINED: 'She declined it, or an operator did for her.',
  NO_RESPONSE: 'She had not responded by the cut-off.',
  STEP_MISSED: 'A step was not confirmed in time.',
  CLAIM_REJECTED: 'It rested on a claim that was rejected, or corrected away.',
  CANCELLED: 'An operator cancelled it, or revoked its grant.',
  ANNULLED: 'The round that gave it was annulled.',
});

@ObjectType('Loss', { description: 'Why her last seat went, or why she left.' })
class LossType {
  @Field(() => LossReason) reason!: string;
  @Field(() => SeatType, { nullable: true, description: 'Null if she withdrew with none.' }) seat!: SeatType | null;
  @Field(() => DateTime) at!: string;
  @Field({ description: 'applicant, operator or system.' }) by!: string;
  @Field(() => String, { nullable: true, description: "The operator's reason." }) note!: string | null;
  @Field(() => [String], { description: 'Those that she missed.' }) steps!: readonly string[];
  @Field(() => String, { nullable: true, description: 'The one that was rejected.' }) claim!: string | null;
}

@ObjectType('Situation', { description: 'Where an applicant stands. `agenda` has what she may and must do.' })
export class SituationType {
  @Field(() => Stage) stage!: string;
  @Field(() => AllotmentType, { nullable: true, description: 'The seat that she holds now.' })
  seat!: AllotmentType | null;
  @Field(() => Outlook, { description: 'As her list and her response stand.' }) outlook!: string;
  @Field({ nullable: true, description: 'For SEAT_LOST and LEFT.' }) loss?: LossType;
  @Field({ description: 'Something that she has yet to do would cost her the seat.' }) isAtRisk!: boolean;
  @Field({ description: 'A cut-off has passed, and its result is not published.' }) awaitsResult!: boolean;
  @Field(() => Int, { nullable: true, description: 'The `number` of the last published round, if that was a mock.' })
  mockRound?: number;
}
