import { foldActs } from './fold-acts';

const act = (type, applicant, step, minute = 0, operator = 'meera') => ({
  type,
  applicant,
  operator,
  reason: null,
  details: { step },
  recordedAt: new Date(minute * 60_000).toISOString(),
});

it('folds one step that one operator confirmed at one time, and nothing else', () => {
  const acts = [
    act('RoundClosed', null),
    act('StepConfirmed', 'a', 'fee'),
    act('StepConfirmed', 'b', 'fee'),
    act('StepConfirmed', 'b', 'documents'),
    act('StepConfirmed', 'c', 'documents', 1),
    act('StepConfirmed', 'd', 'documents', 1, 'ravi'),
    act('SeatCancelled', 'a'),
    act('SeatCancelled', 'b'),
  ];
  expect(foldActs(acts).map(({ applicants }) => applicants.join(' '))).toEqual(['', 'a b', 'b', 'c', 'd', 'a', 'b']);
});
