import { DEFAULT_POLICY, evolveCounselling, unknownApplication, unknownCounselling } from '@avantan/counselling';
import { allocate } from '@avantan/engine';
import { runRound } from './run-round';

const row = {
  programme: 'P',
  institute: '',
  title: '',
  pool: '',
  requires: '',
  meritList: '',
  category: 'OPEN',
  seats: 1,
  reserves: {},
};
const counselling = (
  [
    { type: 'CounsellingCreated', title: 'Test', policy: DEFAULT_POLICY },
    { type: 'SeatsImported', rows: [row] },
    { type: 'RoundScheduled', round: 1, schedule: { kind: 'REGULAR' } as never },
    { type: 'RoundClosed', round: 1, at: '2027-06-01T00:00:00.000Z' },
  ] as const
).reduce(evolveCounselling, unknownCounselling('test'));
const applications = ['a', 'b'].map((id, at) => ({ ...unknownApplication(id), ranks: { '': at + 1 }, choices: ['P'] }));

it('gives a sound result a digest', () => {
  expect(runRound(counselling, applications, { allotments: [], seatStatus: [] }).summary).toMatchObject({
    seated: 1,
    digest: expect.stringMatching(/^[0-9a-f]{64}$/),
  });
});

it('fails a round whose engine seats the wrong applicant', () => {
  const faulty: typeof allocate = (market) => {
    const { allotments, seatStatus } = allocate(market);
    return { seatStatus, allotments: allotments.map((allotment) => ({ ...allotment, applicant: 'b' })) };
  };
  expect(() => runRound(counselling, applications, { allotments: [], seatStatus: [] }, faulty)).toThrow(
    /^The verifier found 1 fault in the allocation.\n"a" /,
  );
});
