import { enumOf } from '../graphql/enum-of';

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
  FINAL: 'The last binding round, but for any spot rounds.',
  SPOT: 'A binding round after the final one, for seats that fell vacant.',
});

export const RoundState = enumOf('RoundState', {
  SCHEDULED: 'Not yet open.',
  OPEN: 'Applicants can act.',
  CLOSED: 'Past its cut-off, and being allocated.',
  ALLOCATED: 'It has a result, which only operators see.',
  PUBLISHED: 'Its result is in force.',
  FAILED: 'It could not be allocated. An operator can retry or reopen it.',
});

export const AwaitedPart = enumOf('AwaitedPart', {
  APPLICATIONS: 'No applications service answers, and it is they that move a round along.',
  LOG: 'Its events are being copied to the log, or cannot be.',
  QUEUE: 'The job queue does not take its job.',
  WORKER: 'No worker has taken its job.',
  ALLOCATION: 'A worker is allocating it.',
  STORE: 'Its result cannot be recorded.',
});

export const Publish = enumOf('Publish', {
  AUTOMATIC: 'As soon as it is allocated.',
  UNLESS_DOUBTFUL: 'As soon as it is allocated, unless its review has `doubts`. Then as MANUAL.',
  MANUAL: 'When an operator calls publishRound.',
});

export const Kept = enumOf('Kept', {
  WITHDRAWALS: 'Whoever has withdrawn since the cut-off stays out.',
  LOCKS: 'The lists and disclosures that the round locked stay locked.',
});
