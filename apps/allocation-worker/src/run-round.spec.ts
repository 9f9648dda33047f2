import {
  DEFAULT_POLICY,
  evolveApplication,
  evolveCounselling,
  unknownApplication,
  unknownCounselling,
} from '@avantan/counselling';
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

it('gives a sound result a digest', async () => {
  expect((await runRound(counselling, applications, { allotments: [], seatStatus: [] })).summary).toMatchObject({
    seated: 1,
    digest: expect.stringMatching(/^[0-9a-f]{64}$/),
  });
});

it.each([
  ['GAIN', 'wins a choice that she ranked above it', 1, ['Q']],
  ['LOSS', 'wins nothing', 1, ['P']],
  ['SAME', 'wins a choice from a later list', 3, ['Q']],
])('reviews as %s one who declined her seat and %s', async (change, _, savedAt, others) => {
  const later = (
    [
      { type: 'SeatsImported', rows: [row, { ...row, programme: 'Q' }] },
      { type: 'RoundPublished', round: 1 } as never,
      { type: 'RoundScheduled', round: 2, schedule: { kind: 'REGULAR' } as never },
      { type: 'RoundClosed', round: 2, at: '2027-06-02T00:00:00.000Z' },
    ] as const
  ).reduce(evolveCounselling, counselling);
  const lost = { programme: 'R', pool: '', category: 'OPEN', dereserved: false, preference: 2, round: 1 };
  const listed = { ...applications[1]!, version: 1, choices: ['P', 'R'] };
  const b = { ...evolveApplication(listed, { type: 'SeatDeclined', lost, above: 1 }), savedAt };
  const previous = { allotments: [{ ...lost, applicant: 'b' }], seatStatus: [] };
  const { moves } = (await runRound(later, [{ ...applications[0]!, choices: others }, b], previous)).review;
  expect(moves.filter(({ applicant }) => applicant === 'b')).toMatchObject([{ change }]);
});

it('fails a round whose engine seats the wrong applicant', async () => {
  const faulty: typeof allocate = (market) => {
    const { allotments, seatStatus } = allocate(market);
    return { seatStatus, allotments: allotments.map((allotment) => ({ ...allotment, applicant: 'b' })) };
  };
  await expect(runRound(counselling, applications, { allotments: [], seatStatus: [] }, faulty)).rejects.toThrow(
    /^The verifier found 1 fault in the allocation.\n"a" /,
  );
});
