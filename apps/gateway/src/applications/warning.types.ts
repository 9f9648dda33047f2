import { type Receipt, REASONS } from '@avantan/counselling';
import { Field, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { Json } from '../graphql/scalars';

const Reason = enumOf(
  'Reason',
  Object.fromEntries(
    Object.entries(REASONS).map(([reason, values]) => [
      reason,
      values.length > 0 ? `Values: ${values.join(', ')}.` : 'No values.',
    ]),
  ),
);

@ObjectType('Warning', {
  description:
    "What a page needs to word a warning in any language. A refusal of an applicant's command has the same `reason` and `values` in its `extensions`.",
})
export class WarningType {
  @Field({ description: 'In English.' }) message!: string;
  @Field(() => Reason, { nullable: true, description: "Null for an operator's act, or one stored before 0.5.0." })
  reason?: string;
  @Field(() => Json, { nullable: true }) values?: object;
}

export function warningsView({
  warnings = [],
  warningDetails,
}: Partial<Pick<Receipt, 'warnings' | 'warningDetails'>>): readonly WarningType[] {
  return warningDetails ?? warnings.map((message) => ({ message }));
}
