import { atStake } from './at-stake';

const NOBODY = { FORFEIT: 0, DECLINE: 0, NO_SEAT: 0, NO_BETTER_SEAT: 0, FREEZE: 0, FLOAT: 0 };
const steps = [
  { name: 'fee', missed: 'FORFEIT' },
  { name: 'documents', missed: 'DECLINE' },
];
const holder = (applicant, ...stepsDue) => ({ applicant, seat: { programme: 'H1' }, stepsDue });

it('counts each applicant once, under the gravest thing that would befall her', () => {
  const laggards = {
    CHOICES: [{ applicant: 'unseated', seat: null, stepsDue: [] }, holder('stale'), holder('owes both')],
    RESPONSE: [holder('silent'), holder('owes documents')],
    STEP: [holder('owes both', 'fee', 'documents'), holder('owes documents', 'documents'), holder('has answered')],
  };
  const others = { NO_SEAT: 1, NO_BETTER_SEAT: 1 };
  expect(atStake(laggards, { silence: 'FREEZE', steps })).toEqual({
    ...NOBODY,
    ...others,
    FORFEIT: 1,
    DECLINE: 1,
    FREEZE: 1,
  });
  expect(atStake(laggards, { silence: 'FORFEIT', steps })).toEqual({ ...NOBODY, ...others, FORFEIT: 3 });
});

it('holds no step against her that the terms lack', () => {
  expect(atStake({ STEP: [holder('a', 'medical')] }, { steps })).toEqual(NOBODY);
});
