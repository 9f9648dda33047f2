import fc from 'fast-check';
import { unknownCounselling } from './counselling';
import type { CounsellingEvent } from './events';
import { evolveCounselling } from './evolve';
import { mendEvents } from './mend';
import { DEFAULT_POLICY } from './policy';

const at = (minute: number) => new Date(Date.UTC(2026, 5, 1, 0, minute)).toISOString();
const summary = { applicants: 1, seated: 1, forfeited: 0, digest: 'd', anonymousDigest: 'a' };

function round(round: number, first: number): CounsellingEvent[] {
  const [opensAt, closesAt, cutOff] = [at(first), at(first + 2), first + 2];
  const times = { opensAt, closesAt, timesSetAt: opensAt, opensAsSoonAsItCan: true };
  return [
    { type: 'RoundScheduled', round, schedule: { kind: 'REGULAR', publish: 'MANUAL', ...times } },
    { type: 'RoundOpened', round, opensAt, closesAt },
    { type: 'RoundClosed', round, at: closesAt },
    { type: 'RoundAllocated', round, cutOff, at: at(first + 4), summary },
    { type: 'RoundPublished', round, cutOff, at: at(first + 4) },
  ];
}

const HISTORY: CounsellingEvent[] = [
  { type: 'CounsellingCreated', title: 'c', policy: DEFAULT_POLICY },
  ...round(1, 2),
  ...round(2, 7),
];

function mendWithout(...versions: number[]) {
  const places = HISTORY.map((event, index) =>
    versions.includes(index + 1) ? undefined : { event, at: at(index + 1) },
  );
  return mendEvents('c', places, new Map([4, 9].map((cutOff) => [cutOff, summary])));
}

describe('mending a stream', () => {
  it.each([
    ['creation', 1],
    ['opening', 3],
    ['cut-off', 4],
    ['allocation', 5],
  ])('works out a lost %s that later events prove', (_, version) => {
    expect(mendWithout(version)).toEqual(HISTORY);
  });

  it('sets aside, whole, all that rested on a round that is lost', () => {
    expect(mendWithout(7).slice(6)).toEqual([
      { type: 'EventLost' },
      ...HISTORY.slice(7).map((event) => ({ type: 'EventSetAside', event })),
    ]);
  });

  it('guesses no step that nothing proves', () => {
    expect(mendWithout(9, 10, 11).slice(8)).toEqual(Array(3).fill({ type: 'EventLost' }));
  });

  it('leaves whole rounds, published in order, whatever is lost', () => {
    fc.assert(
      fc.property(fc.subarray(HISTORY.map((_, index) => index + 1)), (lost) => {
        const { version, rounds } = mendWithout(...lost).reduce(evolveCounselling, unknownCounselling('c'));
        expect(version).toBe(HISTORY.length);
        expect(rounds.map(({ number }) => number)).toEqual([1, 2].slice(0, rounds.length));
        expect(rounds.map(({ state }) => state).join()).toMatch(/^(PUBLISHED,\w+|\w+,SCHEDULED|\w*)$/);
        for (const { state, cutOff, summary } of rounds)
          if (state === 'PUBLISHED') expect([cutOff, summary]).not.toContain(null);
      }),
    );
  });
});
