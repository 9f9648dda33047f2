import { stepsKnown, stepsToRelease } from './steps-in';

const [fee, lenientFee, documents, medical] = [
  { name: 'fee', missed: 'FORFEIT' },
  { name: 'fee', missed: 'DECLINE' },
  { name: 'documents', missed: 'DECLINE' },
  { name: 'medical', missed: 'FORFEIT' },
];
const rewritten = (state) => ({
  policy: { rules: { steps: [lenientFee, medical] } },
  rounds: [
    { state, rules: { steps: [fee, documents] } },
    { state: 'SCHEDULED', rules: { steps: [lenientFee, medical] } },
  ],
});

it('keeps an open window’s steps and terms when the rulebook changes, and drops them with the window', () => {
  expect(stepsKnown(rewritten('OPEN'))).toEqual([fee, documents, medical]);
  expect(stepsKnown(rewritten('PUBLISHED'))).toEqual([lenientFee, medical]);
});

it('releases for no step that was dropped or that no window has had, and on the last window’s terms', () => {
  expect(stepsToRelease(rewritten('PUBLISHED'))).toEqual([fee]);
});
