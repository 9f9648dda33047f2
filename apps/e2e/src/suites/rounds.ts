import { ALLOTMENT, foldEvents, inSeconds, outcome, seatsIn } from '../testing/api';
import type { Deployment } from '../testing/deployment';
import { smallCounselling } from '../testing/small-market';

const ROUND_ONE = ['007 R1 OPEN', 'a H1 OPEN', 'b R1 OPEN', 'c H1 SC'];
const brief = (allotments: any[]) =>
  allotments.map(({ applicant, programme, category }) => `${applicant} ${programme} ${category}`);

export function roundsSuite(deployment: () => Deployment) {
  const small = (policy?: object) => smallCounselling(deployment().api(), policy);

  describe('a round', () => {
    it('opens, closes and is published by itself, and the next one follows', async () => {
      const operator = await small();
      const [opensAt, closesAt] = [inSeconds(2), inSeconds(3)];
      expect(await operator.do('scheduleRound', { opensAt, closesAt, publish: 'AUTOMATIC' })).toMatchObject({
        state: 'SCHEDULED',
        opensAt,
      });
      for (const seconds of [600, 700]) await operator.do('scheduleRound', { closesAt: inSeconds(seconds) });
      expect(await operator.do('cancelRound', { round: 3 })).toEqual({ rounds: [{ number: 1 }, { number: 2 }] });
      expect(await operator.reach(1, 'PUBLISHED')).toMatchObject({ opensAt, closesAt });
      expect((await operator.read('round(number: 2) { state }')).round).toEqual({ state: 'OPEN' });
      expect(brief(await operator.list('holders', '', ALLOTMENT))).toEqual(ROUND_ONE);
    });

    it('shows its result to operators first, and to the others all at once', async () => {
      const operator = await small();
      const seen = async () => ({
        visitor: (await operator.visitor.list('seatStatus', 'round: 1', '{ filled }')).length,
        summary: (await operator.visitor.read('round(number: 1) { summary { seated } }')).round.summary,
        service: (await operator.service.list('allotments', 'round: 1', ALLOTMENT)).length,
        holders: (await operator.service.list('holders', '', ALLOTMENT)).length,
        events: (await operator.service.events()).length,
        own: (
          await operator
            .applicant('c')
            .read(`application { locked seat ${ALLOTMENT} allotment(round: 1) ${ALLOTMENT} }`)
        ).application,
      });
      await operator.open();
      expect(await operator.do('closeRound', { round: 1 })).toMatchObject({ state: 'CLOSED' });
      await operator.reach(1, 'ALLOCATED');
      expect(brief(await operator.list('allotments', 'round: 1', ALLOTMENT))).toEqual(ROUND_ONE);
      expect(await operator.list('allotments', '', ALLOTMENT)).toEqual([]);
      expect(await seen()).toEqual({
        visitor: 0,
        summary: null,
        service: 0,
        holders: 0,
        events: 0,
        own: { locked: false, seat: null, allotment: null },
      });

      await operator.do('publishRound', { round: 1 });
      const seat = {
        applicant: 'c',
        round: 1,
        programme: 'H1',
        pool: '',
        category: 'SC',
        dereserved: false,
        preference: 1,
      };
      expect(await seen()).toEqual({
        visitor: 4,
        summary: { seated: 4 },
        service: 4,
        holders: 4,
        events: 5,
        own: { locked: true, seat, allotment: seat },
      });
    });

    it('never shows one reader half of its publication', async () => {
      const operator = await small();
      await operator.do('scheduleRound', { closesAt: inSeconds(1), publish: 'AUTOMATIC' });
      const query = `{
        counselling(id: "${operator.id}") {
          round(number: 1) { state }
          holders { nodes { applicant } }
          seatStatus { nodes { filled } }
          application(applicant: "a") { locked seat { programme } }
        }
        allotmentEvents(counselling: "${operator.id}") { nodes { id } }
      }`;
      const views = new Set<string>();
      const watch = async () => {
        for (let turn = 0, isPublished = false; !isPublished && turn < 20_000; turn++) {
          const { counselling: c, allotmentEvents } = await operator.graphql(query);
          isPublished = c.round.state === 'PUBLISHED';
          const counts = [c.holders, c.seatStatus, allotmentEvents].map(({ nodes }) => nodes.length);
          views.add(JSON.stringify([isPublished, ...counts, c.application.locked, c.application.seat?.programme]));
        }
      };
      await Promise.all([watch(), watch(), watch()]);
      expect([...views].sort()).toEqual(['[false,0,0,0,false,null]', '[true,4,4,5,true,"H1"]']);
    });

    it('can be reopened, which discards its result and its forfeits', async () => {
      const operator = await small();
      await operator.finish(await operator.open());
      await operator.do('closeRound', { round: await operator.open() });
      await operator.reach(2, 'ALLOCATED');
      expect((await operator.read('round(number: 2) { summary { forfeited } }')).round.summary).toEqual({
        forfeited: 4,
      });

      expect(await operator.read('forfeits(round: 2)')).toEqual({ forfeits: ['007', 'a', 'b', 'c'] });
      expect(await outcome(operator.service.read('forfeits(round: 2)'))).toBe('FORBIDDEN');

      await operator.do('reopenRound', { round: 2, closesAt: inSeconds(600), reason: 'Nobody was told to respond.' });
      expect(await operator.list('allotments', 'round: 2', ALLOTMENT)).toEqual([]);
      for (const id of ['a', 'b', 'c']) await operator.applicant(id).do('respondToAllotment', { response: 'FLOAT' });
      await operator.finish(2);

      const holders = await operator.list('holders', '', ALLOTMENT);
      expect(brief(holders)).toEqual(['a H1 OPEN', 'b H1 OPEN', 'c H1 SC', 'd R1 OPEN']);
      expect(holders[1]).toMatchObject({ dereserved: true, round: 2 });
      expect((await operator.events()).slice(5).map(({ type, data }) => [type, data.applicant, data.reason])).toEqual([
        ['avantan.seat.released', '007', 'FORFEITED'],
        ['avantan.seat.upgraded', 'b', undefined],
        ['avantan.seat.allotted', 'd', undefined],
        ['avantan.round.published', undefined, undefined],
      ]);
    });

    it('fails if the log differs from the store, and can be retried on the same cut-off', async () => {
      const operator = await small();
      await operator.open();
      const mend = await deployment().damageLog(operator.id);
      await operator.do('closeRound', { round: 1 });
      expect((await operator.reach(1, 'FAILED')).failure).toContain('The log differs from the store');
      expect((await operator.visitor.read('round(number: 1) { failure }')).round).toEqual({ failure: null });

      await mend();
      await operator.do('retryRound', { round: 1 });
      await operator.reach(1, 'ALLOCATED');
      expect(brief(await operator.list('allotments', 'round: 1', ALLOTMENT))).toEqual(ROUND_ONE);
    });

    it("leaves withdrawals and operators' acts to take effect at once after the final one", async () => {
      const operator = await small({ transfer: 'NONE' });
      await operator.finish(await operator.open('FINAL'));
      const reason = 'Documents checked.';
      const holders = async () => {
        const held = await operator.service.list('holders', '', ALLOTMENT);
        expect(foldEvents(await operator.service.events())).toEqual(seatsIn(held));
        return held.map(({ applicant }) => applicant);
      };

      await operator.applicant('a').do('withdraw', { confirm: true });
      await operator.do('cancelSeat', { applicant: 'b', reason });
      await operator.do('rejectClaim', { applicant: '007', horizontal: 'PwD', reason });
      expect(await holders()).toEqual(['c']);
      expect(brief(await operator.list('allotments', '', ALLOTMENT))).toEqual(ROUND_ONE);

      await Promise.all([
        ...['a', 'b'].map((applicant) => operator.do('reinstate', { applicant, reason })),
        operator.do('restoreClaim', { applicant: '007', horizontal: 'PwD', reason }),
      ]);
      expect(await holders()).toEqual(['007', 'a', 'b', 'c']);
    });

    it('gives the last free seat back to only one of two who lost theirs', async () => {
      const operator = await small();
      await operator.finish(await operator.open());
      const both = (name: 'cancelSeat' | 'reinstate') =>
        Promise.all(['b', '007'].map((applicant) => operator.do(name, { applicant, reason: 'x' })));
      await both('cancelSeat');
      await operator.import({ seats: 'programme,category,seats\nH1,OPEN,1\nH1,SC,1\nR1,OPEN,1\n' });
      expect((await both('reinstate')).flatMap(({ warnings }) => warnings)).toEqual([
        expect.stringContaining('no room'),
      ]);
      expect(await operator.list('holders', 'programme: "R1"', ALLOTMENT)).toHaveLength(1);
    });
  });

  describe('a query', () => {
    it('pages, filters and searches', async () => {
      const operator = await small();
      await operator.finish(await operator.open());
      const { visitor } = operator;
      expect(brief(await operator.list('allotments', '', ALLOTMENT, 1))).toEqual(ROUND_ONE);
      expect(await operator.events(2)).toEqual(await operator.events());
      expect(await visitor.list('programmes', 'search: "naval RIVER"', '{ id institute title }', 1)).toEqual([
        { id: 'R1', institute: 'River', title: '<b>Naval</b>, Architecture' },
      ]);
      expect(await visitor.list('programmes', 'search: "%"', '{ id }')).toEqual([]);
      const status =
        '{ pool category seats filled lent vacant openingRank lastRank closingRank reserves { type seats filled closingRank } }';
      expect(await visitor.list('seatStatus', 'programme: "R1"', status)).toEqual([
        {
          ...{
            pool: '',
            category: 'OPEN',
            seats: 2,
            filled: 2,
            lent: 0,
            vacant: 0,
            openingRank: 2,
            lastRank: 5,
            closingRank: 2,
          },
          reserves: [{ type: 'PwD', seats: 1, filled: 1, closingRank: 5 }],
        },
      ]);

      const feed = async (after: string | null) =>
        (
          await operator.graphql(
            `{ allotmentEvents(counselling: "${operator.id}", after: ${JSON.stringify(after)}) { nodes { id } pageInfo { endCursor hasNextPage } } }`,
          )
        ).allotmentEvents;
      const { endCursor } = (await feed(null)).pageInfo;
      expect(await feed(endCursor)).toEqual({ nodes: [], pageInfo: { endCursor, hasNextPage: false } });
    });

    it('is null or refused, as its field allows', async () => {
      const operator = await small();
      const a = operator.applicant('a');
      expect(await operator.read('round(number: 1) { state } application(applicant: "z") { version }')).toEqual({
        round: null,
        application: null,
      });
      expect(await operator.list('seatStatus', 'round: 1', '{ seats }')).toEqual([]);
      expect(await operator.of('none').read('id')).toBeNull();
      expect(
        await Promise.all(
          [
            operator.visitor.read('application(applicant: "a") { version }'),
            operator.visitor.events(),
            a.read('application(applicant: "b") { version }'),
            a.read('allotments { nodes { applicant } }'),
            a.read('holders { nodes { applicant } }'),
            a.events(),
            operator.service.read('application(applicant: "a") { version }'),
            operator.of('none').events(),
            operator.read('programmes(first: 1001) { nodes { id } }'),
            operator.read('programmes(after: "nonsense") { nodes { id } }'),
            operator.read('noSuchField'),
            operator.graphql('{'),
          ].map(outcome),
        ),
      ).toEqual([
        ...Array(2).fill('UNAUTHENTICATED'),
        ...Array(5).fill('FORBIDDEN'),
        'NOT_FOUND',
        ...Array(4).fill('BAD_USER_INPUT'),
      ]);
    });
  });
}
