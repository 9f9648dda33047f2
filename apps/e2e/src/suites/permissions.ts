import { actionOf, isForEveryone, PERMISSIONS, type Principal, PRIVATE_TYPES } from '@avantan/access';
import { getNamedType, isObjectType } from 'graphql';
import type { Api } from '../testing/api';
import type { Deployment } from '../testing/deployment';
import { queryFor, SCHEMA } from '../testing/field-query';
import { post } from '../testing/raw-request';
import { smallCounselling } from '../testing/small-market';

/** What anyone but an operator can reach with a token. It is written out again, so that a slip in the table shows. */
const HERS =
  /^(Counselling\.application|Application\..*|Mutation\.(submitChoices|discloseCategory|respondToAllotment|withdraw|declineSeat|answerQuery|setLanguage))$/;
const SERVICES = /^(Query\.allotmentEvents|Counselling\.(allotments|holders))$/;
const STEPS = /^Mutation\.(confirmStep|undoStep|queryStep)$|\/confirm$/;
/** Hill has no holder here, so whatever names an applicant is closed to it. */
const INSTITUTES =
  /^(Counselling\.(holders|admissions)|Mutation\.(confirmStep|undoStep|changeReporting))$|\/(confirm|admissions\.\w+)$/;

const ROWS = Object.values(PERMISSIONS) as readonly (readonly [unknown, ...string[]])[];
const GUARDED = ROWS.flatMap(([who, ...names]) => (who === 'everyone' ? [] : names)).map((name) =>
  name.replace('Application.*', 'Application.choices'),
);
const FIELDS = Object.values(SCHEMA.getTypeMap())
  .filter((type) => isObjectType(type) && !type.name.startsWith('__'))
  .flatMap((type: any) => Object.values<any>(type.getFields()).map((field) => ({ type, field })))
  .map(({ type, field }) => ({
    of: type.name,
    name: `${type.name}.${field.name}`,
    gives: getNamedType(field.type)!.name,
  }));

export function permissionsSuite(deployment: () => Deployment) {
  describe('the permissions', () => {
    let operator: Api;
    beforeAll(async () => void (operator = await smallCounselling(deployment().api())));

    it('cover every field of the schema, and name none that is not there', () => {
      expect(FIELDS.filter(({ of, name }) => !actionOf(name) && !PRIVATE_TYPES.includes(of))).toEqual([]);
      const known = FIELDS.flatMap(({ of, name }) =>
        /^(Query|Mutation|Counselling)$/.test(of) ? [name] : [name, `${of}.*`],
      );
      const listed = [...ROWS.flatMap(([, ...names]) => names), ...PRIVATE_TYPES.map((type) => `${type}.*`)];
      expect(listed.filter((name) => !name.includes(' ') && !known.includes(name))).toEqual([]);
      expect(listed).toHaveLength(new Set(listed).size);
    });

    it('let no field for everyone lead to a private type, or change anything', () => {
      const open = FIELDS.filter(({ name }) => actionOf(name) && isForEveryone(actionOf(name)!));
      expect(
        open.filter(({ of, gives }) => of === 'Mutation' || [...PRIVATE_TYPES, 'Application'].includes(gives)),
      ).toEqual([]);
    });

    it.each(GUARDED)('guard %s', async (name) => {
      const counselling = operator.id;
      const verdictFor = async (principal: Principal | null) => {
        const token = principal ? await operator.as(principal).token() : undefined;
        const [method, path] = name
          .replace(':counselling', counselling)
          .replace(':step', 'x')
          .replace(/:\w+/, '9')
          .split(' ');
        const { code } = path
          ? ((await (
              await fetch(operator.url + path, { method, headers: { authorization: `Bearer ${token}` } })
            )
              .json()
              .catch(() => ({}))) as any)
          : await post(`${operator.url}/graphql`, { query: queryFor(name, { counselling, applicant: 'a' }) }, token);
        return /^(UNAUTHENTICATED|FORBIDDEN|UNAVAILABLE)$/.test(code) ? code : 'let in';
      };
      const applicant = { role: 'applicant', subject: 'a', counselling, applicant: 'a' } as const;
      const only = (...names: RegExp[]) => (names.some((some) => some.test(name)) ? 'let in' : 'FORBIDDEN');
      const cases: [Principal | null, string][] = [
        [null, 'UNAUTHENTICATED'],
        [applicant, only(HERS)],
        [{ ...applicant, applicant: 'b' }, 'FORBIDDEN'],
        [{ ...applicant, counselling: 'other' }, 'FORBIDDEN'],
        [{ role: 'service', subject: 's' }, only(SERVICES)],
        [{ role: 'service', subject: 's', counselling: 'other' }, 'FORBIDDEN'],
        [{ role: 'service', subject: 's', step: 'x' }, only(SERVICES, STEPS)],
        [{ role: 'service', subject: 's', step: 'other' }, only(SERVICES)],
        [{ role: 'institute', subject: 'i', counselling, institute: 'Hill' }, only(INSTITUTES)],
        [{ role: 'institute', subject: 'i', counselling: 'other', institute: 'Hill' }, 'FORBIDDEN'],
        [{ role: 'operator', subject: 'o', counselling: 'other' }, 'FORBIDDEN'],
        [{ role: 'operator', subject: 'o', counselling }, 'let in'],
      ];
      for (const [who, verdict] of cases) expect([who, await verdictFor(who)]).toEqual([who, verdict]);
    });

    it('show nothing of an unpublished result but to operators', async () => {
      const one = await smallCounselling(deployment().api());
      await one.do('closeRound', { round: await one.open() });
      await one.reach(1, 'ALLOCATED');
      const result = 'round(number: 1) { digest summary { seated } } seatStatus(round: 1) { nodes { filled } }';
      const none = { round: { digest: null, summary: null }, seatStatus: { nodes: [] } };
      expect((await one.read(result)).seatStatus.nodes).toHaveLength(4);
      expect(await one.visitor.read(result)).toEqual(none);
      expect(await one.service.read(`${result} allotments(round: 1) { nodes { applicant } }`)).toEqual({
        ...none,
        allotments: { nodes: [] },
      });
      const hers = 'application { seat { pool } allotment(round: 1) { pool } explanation(round: 1) { round } }';
      expect(await one.applicant('a').read(hers)).toEqual({
        application: { seat: null, allotment: null, explanation: null },
      });
    });

    it("hide a small group's ranks from all but operators, whenever the authority chooses", async () => {
      const one = await smallCounselling(deployment().api());
      await one.import({ applicants: 'applicant,rank,horizontal\ne,6,PwD\n', choices: 'applicant,choice 1\ne,R1\n' });
      await one.finish(await one.open());
      const row = async (who: Api) =>
        (
          await who.list(
            'seatStatus',
            'programme: "R1"',
            '{ ranksHidden openingRank lastRank closingRank reserves { closingRank } }',
          )
        )[0];
      const view =
        'application { explanation { misses { ranksHidden neededRank message } } prospects { nodes { chances { closingRank } } } }';
      const shown = { ranksHidden: false, openingRank: 2, lastRank: 5, closingRank: 2, reserves: [{ closingRank: 5 }] };
      expect(await row(one.visitor)).toEqual(shown);
      expect(JSON.stringify(await one.applicant('e').read(view))).toMatch(/"neededRank":5.*"closingRank":5/);

      await one.do('changePolicy', { hideRanksBelow: 2 });
      const hidden = {
        ranksHidden: true,
        openingRank: null,
        lastRank: null,
        closingRank: 2,
        reserves: [{ closingRank: null }],
      };
      expect(await Promise.all([one.visitor, one.service, one].map(row))).toEqual([hidden, hidden, shown]);
      expect(JSON.stringify(await one.applicant('e').read(view))).toMatch(/^[^5]*"ranksHidden":true[^5]*$/);
      expect((await one.applicant('d').read(view)).application.explanation.misses).toMatchObject([{ neededRank: 2 }]);

      await one.do('changePolicy', { hideRanksBelow: 1 });
      expect(await row(one.visitor)).toEqual(shown);
    });

    it('show in the public documents just what a visitor sees, whoever asks, and never a copy that is out of date', async () => {
      const one = await smallCounselling(deployment().api());
      await one.import({ applicants: 'applicant,rank,horizontal\ne,6,PwD\n', choices: 'applicant,choice 1\ne,R1\n' });
      const authorization = `Bearer ${await one.token()}`;
      const get = (path: string, etag = '') =>
        fetch(`${one.url}/counsellings/${one.id}/${path}`, { headers: { authorization, 'if-none-match': etag } });
      const tagOf = async (path: string) => (await get(path)).headers.get('etag')!;
      const paths = ['prospectus.json', 'rounds/1/seat-status.json'];
      const fields = `{ programme pool category seats filled lent inherited vacant openingRank closingRank lastRank
        ranksHidden reserves { type seats filled closingRank } }`;

      const beforeAnyRound = await tagOf(paths[0]);
      const round = 1;
      await one.do('scheduleRound', { closesAt: '2999-01-01T00:00Z', publish: 'MANUAL' });
      await one.do('closeRound', { round });
      await one.reach(round, 'ALLOCATED');
      expect([(await get(paths[0], beforeAnyRound)).status, (await get(paths[1])).status]).toEqual([304, 404]);
      await one.do('publishRound', { round });
      expect(await (await get(paths[0], beforeAnyRound)).text()).toContain('"closingRank":5');

      const tags = await Promise.all(paths.map(tagOf));
      expect((await get(paths[1], tags[1])).status).toBe(304);
      await one.do('changePolicy', { hideRanksBelow: 2 });
      const [prospectus, statuses] = await Promise.all(paths.map((path, at) => get(path, tags[at])));
      expect(await prospectus.text()).toMatch(/^(?!.*"closingRank":5).*"ranksHidden":true/);
      expect(await statuses.json()).toEqual(await one.visitor.list('seatStatus', 'round: 1', fields));
    });
  });
}
