import { at, row, Scenario } from '../testing/scenario';
import { currentAttempt, nextStep } from './progress';

const windows = ({ counselling }: Scenario) =>
  counselling.rounds.map(({ state, opensAt, closesAt }) => [state, opensAt, closesAt]);

describe('a window', () => {
  it('opens at opensAt and closes at closesAt, to the millisecond, with no timer', () => {
    const s = new Scenario([row('P', 'OPEN', 1)], { a: { rank: 1 } });
    s.operate('scheduleRound', { opensAt: at(10), closesAt: at(20) });
    const outcomes = [10 - 1 / 60_000, 10, 20 - 1 / 60_000, 20].map((minutes) => s.waitUntil(minutes).submit('a', 'P'));
    expect(outcomes).toEqual(['WINDOW_CLOSED', 'accepted', 'accepted', 'WINDOW_CLOSED']);
    expect(windows(s)).toEqual([['CLOSED', at(10), at(20)]]);
  });

  it('reads an offset', () => {
    const s = new Scenario();
    s.operate('scheduleRound', { closesAt: '2027-06-01T06:30+05:30' });
    expect(windows(s)).toEqual([['OPEN', at(0), at(60)]]);
  });

  it('waits for the round before, and is not cut short', () => {
    const s = new Scenario().open();
    s.operate('scheduleRound', { opensAt: at(70), closesAt: at(100) });
    s.waitUntil(200).allocate().publish();
    expect(windows(s)[1]).toEqual(['OPEN', at(200), at(230)]);
  });

  it('does not open early when the round before is published early', () => {
    const s = new Scenario().open();
    s.operate('scheduleRound', { opensAt: at(70), closesAt: at(100) });
    expect(windows(s.waitUntil(5).finishRound())[1]).toEqual(['SCHEDULED', at(70), at(100)]);
    expect(windows(s.waitUntil(71))[1]).toEqual(['OPEN', at(70), at(100)]);
  });

  it('counts a delay from when its times were last set, if that is later', () => {
    const s = new Scenario().open();
    s.operate('scheduleRound', { opensAt: at(70), closesAt: at(100) });
    s.waitUntil(190).operate('rescheduleRound', { round: 2, closesAt: at(300) });
    s.waitUntil(195).operate('rescheduleRound', { round: 2, publish: 'AUTOMATIC' });
    s.waitUntil(200).allocate().publish();
    expect(windows(s)[1]).toEqual(['OPEN', at(200), at(310)]);
  });

  it('with no opensAt, opens as soon as it can and counts a delay from the close before', () => {
    const [early, late] = [new Scenario().open(), new Scenario().open()];
    for (const s of [early, late]) s.operate('scheduleRound', { closesAt: at(100) });
    expect(windows(early.waitUntil(5).finishRound())[1]).toEqual(['OPEN', at(5), at(100)]);
    expect(windows(late.waitUntil(75).allocate().publish())[1]).toEqual(['OPEN', at(75), at(115)]);
  });

  it('keeps its length when the round before is extended past its end', () => {
    const s = new Scenario().open();
    s.operate('scheduleRound', { closesAt: at(100) });
    s.operate('rescheduleRound', { round: 1, closesAt: at(500) });
    expect(windows(s.waitUntil(500).allocate().publish())[1]).toEqual(['OPEN', at(500), at(540)]);
  });

  it.each([
    ['has passed', { closesAt: at(0) }],
    ['ends before it opens', { opensAt: at(90), closesAt: at(80) }],
    ['ends before the round before does', { closesAt: at(30) }],
  ])('is refused if it %s', (_, times) => {
    expect(new Scenario().open().operate('scheduleRound', times)).toBe('BAD_USER_INPUT');
  });
});

describe('the order of rounds', () => {
  it.each([
    [['MOCK', 'MOCK', 'REGULAR', 'REGULAR'], 'FINAL', 'accepted'],
    [['REGULAR'], 'MOCK', 'INVALID_STATE'],
    [['FINAL'], 'REGULAR', 'INVALID_STATE'],
    [['FINAL'], 'FINAL', 'INVALID_STATE'],
  ])('after %j, %s is %s', (kinds, kind, outcome) => {
    const s = new Scenario();
    kinds.forEach((earlier, index) => s.operate('scheduleRound', { kind: earlier, closesAt: at(10 * index + 10) }));
    expect(s.operate('scheduleRound', { kind, closesAt: at(100) })).toBe(outcome);
  });

  it('also binds a change of kind', () => {
    const s = new Scenario().open();
    s.operate('scheduleRound', { closesAt: at(100) });
    expect(s.operate('rescheduleRound', { round: 1, kind: 'FINAL' })).toBe('INVALID_STATE');
    expect(s.operate('rescheduleRound', { round: 2, kind: 'MOCK' })).toBe('INVALID_STATE');
    expect(s.operate('rescheduleRound', { round: 1, kind: 'MOCK' })).toBe('accepted');
  });

  it('lets only the last round be cancelled, before it opens, and then reuses its number', () => {
    const s = new Scenario().open();
    for (const closes of [100, 200]) s.operate('scheduleRound', { closesAt: at(closes) });
    const outcomes = [2, 4, 3, 2, 1].map((round) => s.operate('cancelRound', { round }));
    expect(outcomes).toEqual(['INVALID_STATE', 'NOT_FOUND', 'accepted', 'accepted', 'INVALID_STATE']);
    s.operate('scheduleRound', { closesAt: at(100) });
    expect(s.counselling.rounds.map(({ number }) => number)).toEqual([1, 2]);
  });
});

describe("an operator's word", () => {
  const stages: Record<string, (s: Scenario) => unknown> = {
    OPEN: () => undefined,
    CLOSED: (s) => s.close(),
    ALLOCATED: (s) => s.close().allocate(),
    FAILED: (s) => s.close().append({ type: 'RoundFailed', round: 1, failure: 'A fault.' }),
    PUBLISHED: (s) => s.finishRound(),
  };

  it.each([
    ['closeRound', ['OPEN']],
    ['rescheduleRound', ['OPEN']],
    ['publishRound', ['ALLOCATED']],
    ['retryRound', ['FAILED']],
    ['reopenRound', ['CLOSED', 'ALLOCATED', 'FAILED']],
  ] as const)('%s works only when the round is %j', (name, states) => {
    const outcomes = Object.entries(stages).map(([state, reach]) => {
      const s = new Scenario().open();
      reach(s);
      return [state, s.operate(name, { round: 1, closesAt: at(90), reason: 'An outage.' })];
    });
    expect(outcomes).toEqual(
      Object.keys(stages).map((state) => [state, states.includes(state as never) ? 'accepted' : 'INVALID_STATE']),
    );
  });

  it('retries on the same cut-off, and reopens to a new one', () => {
    const s = new Scenario().open();
    stages.FAILED!(s);
    s.operate('retryRound', { round: 1 });
    expect(currentAttempt(s.counselling)).toEqual({ counselling: 'test', cutOff: 4, attempt: 2 });
    s.operate('reopenRound', { round: 1, closesAt: at(90), reason: 'An outage.' });
    expect(currentAttempt(s.close().counselling)).toEqual({ counselling: 'test', cutOff: 8, attempt: 1 });
  });

  it('is needed to publish only if the schedule says so', () => {
    const [manual, automatic] = [new Scenario().open(), new Scenario().open()];
    automatic.operate('rescheduleRound', { round: 1, publish: 'AUTOMATIC' });
    expect(nextStep(manual.close().allocate().counselling, at(1))).toBeUndefined();
    expect(nextStep(automatic.close().allocate().counselling, at(1))).toEqual({
      type: 'RoundPublished',
      round: 1,
      cutOff: 5,
      at: at(1),
    });
  });
});

describe('the policy', () => {
  it('can change until the first binding cut-off, and again if that is reopened', () => {
    const s = new Scenario().open('MOCK').finishRound().open();
    expect(s.operate('changePolicy', { transfer: 'NONE' })).toBe('accepted');
    expect(s.close().operate('changePolicy', { silence: 'FLOAT' })).toBe('INVALID_STATE');
    s.operate('reopenRound', { round: 2, closesAt: at(90), reason: 'Wrong policy.' });
    expect(s.operate('changePolicy', { silence: 'FLOAT' })).toBe('accepted');
    expect(s.counselling.policy).toEqual({
      transfer: 'NONE',
      counting: 'ONE_TO_ALL',
      silence: 'FLOAT',
      editsBetweenRounds: false,
      tieSeed: null,
    });
  });

  it('takes a missing tie seed later, but no other seed after that', () => {
    const s = new Scenario().open().finishRound();
    expect(['one', 'one', 'two'].map((tieSeed) => s.operate('changePolicy', { tieSeed }))).toEqual([
      'accepted',
      'accepted',
      'INVALID_STATE',
    ]);
  });

  it('cannot go to one-to-all while types overlap', () => {
    const seats = [row('P', 'OPEN', 2, { reserves: { PwD: 1, women: 1 } })];
    const s = new Scenario(seats, { a: { rank: 1, horizontal: ['PwD', 'women'] } }, { counting: 'ONE_TO_ONE' });
    expect(s.operate('changePolicy', { counting: 'ONE_TO_ALL' })).toBe('BAD_USER_INPUT');
    expect(s.last.message).toMatch(/^Applicant "a": horizontal types "PwD" and "women" overlap/);
  });
});
