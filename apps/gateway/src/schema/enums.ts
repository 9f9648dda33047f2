import { registerEnumType } from '@nestjs/graphql';

function enumOf<const Value extends string>(name: string, descriptions: Record<Value, string>): Record<Value, Value> {
  const entries = Object.entries<string>(descriptions);
  const values = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesMap = Object.fromEntries(entries.map(([value, description]) => [value, { description }]));
  registerEnumType(values, { name, valuesMap });
  return values as Record<Value, Value>;
}

export const Transfer = enumOf('Transfer', {
  NONE: 'Vacant OBC seats stay vacant.',
  WITHIN_ROUND: 'Every pool lends its vacant OBC seats to OPEN, in every round.',
  BETWEEN_ROUNDS:
    'A pool lends once a binding round has left an OBC seat vacant or lent in it; in the final round, all do.',
});

export const Counting = enumOf('Counting', {
  ONE_TO_ALL: 'An applicant counts toward every type that she has. Types must nest.',
  ONE_TO_ONE: 'An applicant counts toward one type. Types can overlap.',
});

export const Silence = enumOf('Silence', {
  FORFEIT: 'A holder who has not responded by the cut-off loses her seat and leaves.',
  FLOAT: 'A holder who has not responded floats.',
});

export const RoundKind = enumOf('RoundKind', {
  MOCK: 'A rehearsal that binds nobody.',
  REGULAR: 'A binding round.',
  FINAL: 'The last binding round.',
});

export const RoundState = enumOf('RoundState', {
  SCHEDULED: 'Not yet open.',
  OPEN: 'Applicants can act.',
  CLOSED: 'Past its cut-off, and being allocated.',
  ALLOCATED: 'It has a result, which only operators see.',
  PUBLISHED: 'Its result is in force.',
  FAILED: 'It could not be allocated. An operator can retry or reopen it.',
});

export const Publish = enumOf('Publish', {
  AUTOMATIC: 'As soon as it is allocated.',
  MANUAL: 'When an operator calls publishRound.',
});

export const Response = enumOf('Response', {
  FLOAT: 'Keep the seat, and try for any better choice.',
  SLIDE: 'Keep the seat, and try for better choices at the same institute.',
  FREEZE: 'Keep the programme. Only the pool or the category can improve.',
});

export const ApplicationStatus = enumOf('ApplicationStatus', {
  ACTIVE: 'Still in.',
  WITHDRAWN: 'She withdrew.',
  FORFEITED: 'She held a seat and did not respond.',
});

export const MissReason = enumOf('MissReason', {
  NOT_RANKED: "She has no rank on the pool's merit list.",
  NOT_ELIGIBLE: "She does not meet the pool's requirement.",
  NOT_DISCLOSED: 'She has not disclosed the category.',
  NO_SEATS: 'The category has no seats there.',
  OUTRANKED: 'Everyone seated there is ahead of her.',
  RESERVE: 'Someone behind her is seated under a reserve.',
  GUARANTEE: 'Someone kept a seat from an earlier round.',
  LEFT_OUT_BY_RESPONSE: 'Her own SLIDE or FREEZE left it out.',
});

export const Grouping = enumOf('Grouping', {
  ALL: 'Everyone.',
  CATEGORY: 'Those who disclosed a category; OPEN for none.',
  TYPE: 'Those who have a horizontal type.',
});

export const Change = enumOf('Change', {
  GAIN: 'Better by her own list.',
  LOSS: 'Worse by her own list.',
  SAME: 'Her list does not rank the two.',
});

export const Overridden = enumOf('Overridden', {
  MERIT: 'The one passed over ranks higher.',
  RESERVE: 'The one passed over would have met a reserve.',
  CATEGORY: 'An OBC seat stayed with the holder to whom it had been lent.',
});
