import { undoable } from './undoable';

const seat = { programme: 'H1' };
const EVENTS = {
  allotted: ['SeatAllotted', { seat }],
  withdrew: ['Withdrew', { lost: seat }],
  withdrewUnseated: ['Withdrew', { lost: null }],
  silent: ['SeatForfeited', {}],
  missedFee: ['StepMissed', { lost: seat, missed: 'forfeit' }],
  missedDocuments: ['StepMissed', { lost: seat, missed: 'decline' }],
  declined: ['SeatDeclined', { lost: seat }],
  cancelled: ['SeatCancelled', { lost: seat }],
  rejected: ['ClaimRejected', { lost: seat }],
  revoked: ['GrantRevoked', { lost: seat, regained: null }],
  restoredUnseated: ['ClaimRestored', { regained: null }],
  reinstated: ['Reinstated', { regained: seat }],
  reinstatedUnseated: ['Reinstated', { regained: null }],
  undeclined: ['Reinstated', { regained: seat, declined: 'H1' }],
};
const history = (story) =>
  story.split(' ').map((word) => {
    const [type, details] = EVENTS[word.replace('~', '')];
    return { type, details, undone: word.startsWith('~'), recordedAt: '2030-06-02T00:00:00.000Z' };
  });

it.each([
  ['allotted', undefined],
  ['allotted withdrew', 'WITHDRAWAL'],
  ['allotted ~withdrew', undefined],
  ['allotted withdrew reinstated', undefined],
  ['allotted withdrew reinstatedUnseated', 'NO_ROOM'],
  ['allotted silent', 'FORFEIT'],
  ['allotted missedFee reinstatedUnseated', undefined],
  ['allotted cancelled', 'CANCELLATION'],
  ['allotted cancelled allotted', undefined],
  ['allotted cancelled withdrewUnseated', 'WITHDRAWAL'],
  ['allotted cancelled withdrewUnseated reinstatedUnseated', 'CANCELLATION'],
  ['allotted missedDocuments', 'DECLINE'],
  ['allotted declined allotted', 'DECLINE'],
  ['allotted declined undeclined', undefined],
  ['allotted rejected', undefined],
  ['allotted rejected restoredUnseated', 'NO_ROOM'],
  ['allotted revoked', undefined],
])('after "%s", reinstating undoes %s', (story, expected) => {
  expect(undoable(history(story))).toBe(expected);
});

it('tries no more for a seat once a cut-off has passed', () => {
  expect(undoable(history('allotted withdrew reinstatedUnseated'), '2030-06-03T00:00:00.000Z')).toBeUndefined();
});
