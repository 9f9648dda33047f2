import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { runAvantan } from '@avantan/harness';
import { type Api, outcome } from '../testing/api';
import type { Platform } from '../testing/platform';
import { SIGNED_APPLICANTS, signedCounselling } from '../testing/signed-history';
import { edited, keysOf, opened, rootBy, sha256, treeHash } from './outsider';

export const standingOf = async (api: Api, letter: string) =>
  (await api.visitor.graphql('query ($letter: String!) { letterStanding(letter: $letter) }', { letter }))
    .letterStanding;

export function signaturesSuite(platform: Platform) {
  describe('to an outsider', () => {
    let operator: Api;
    let keys: any[];
    const bundle = (name: string | number) => join(platform.folder, `round-${name}`);
    const verify = (...names: (string | number)[]) =>
      runAvantan(['verify', ...names.flatMap((name) => ['--bundle', bundle(name)])]);

    beforeAll(async () => {
      operator = await signedCounselling(platform.api());
      keys = await keysOf(platform.url);
      const exports = [
        ['1', bundle(1)],
        ['2', bundle(2)],
        ['2', bundle('anonymous'), '--anonymous'],
      ];
      await Promise.all(
        exports.map(([round, out, ...flags]) => operator.command('export', '--round', round!, '--out', out!, ...flags)),
      );
    });

    it('the keys are public halves alone', () => {
      const id = expect.stringMatching(/^[\w-]{43}$/);
      expect(keys).toEqual([{ kty: 'OKP', crv: 'Ed25519', alg: 'EdDSA', use: 'sig', kid: id, x: id }]);
    });

    it('a receipt says what she asked, and is the same on a retry and in her history', async () => {
      const her = operator.applicant('आशा');
      const choices = [{ programme: 'H1', category: 'sc' }, { programme: 'R1' }];
      const send = async (name: string, type: string, input: object) =>
        (
          await her.graphql(
            `mutation ($input: ${type}!) { it: ${name}(input: $input) { id version recordedAt signed } }`,
            { input: { counselling: 'signed', ...input } },
          )
        ).it;
      const receipts = [
        await send('submitChoices', 'SubmitChoicesInput', { choices, idempotencyKey: 'first' }),
        await send('respondToAllotment', 'RespondToAllotmentInput', { response: 'SLIDE' }),
      ];
      const asked = [
        {
          type: 'ChoicesSubmitted',
          round: 1,
          choices: [
            ['H1', 'SC'],
            ['R1', null],
          ],
        },
        { type: 'ResponseGiven', response: 'SLIDE' },
      ];
      expect(receipts.map(({ signed }) => opened(signed, keys))).toEqual(
        receipts.map(({ id, version, recordedAt }, at) => ({
          counselling: 'signed',
          applicant: 'आशा',
          by: 'applicant',
          id,
          version,
          recordedAt,
          ...asked[at],
        })),
      );
      const { history } = await her.about('आशा', 'history { signed }');
      expect(history.flatMap(({ signed }: any) => signed ?? [])).toEqual(receipts.map(({ signed }) => signed));
      expect(() => opened(edited(receipts[0].signed, { version: 9 }), keys)).toThrow('signature is invalid');
    });

    it('the statements chain, through an annulment', async () => {
      const { statements, rounds } = await operator.visitor.read('statements rounds { statement digest closesAt }');
      const hashes = statements.map((jws: string) => sha256(jws));
      const of = (round: number) => ({
        counselling: 'signed',
        round,
        digest: rounds[round - 1].digest,
        cutOff: rounds[round - 1].closesAt,
      });
      expect(statements.map((jws: string) => opened(jws, keys))).toMatchObject([
        { round: 1, kind: 'REGULAR', previous: null },
        { round: 1, kind: 'ANNULMENT', previous: hashes[0], annuls: hashes[0] },
        { ...of(1), kind: 'REGULAR', previous: hashes[1], size: 7 },
        { ...of(2), kind: 'REGULAR', previous: hashes[2], size: 7 },
      ]);
      expect(rounds.map(({ statement }: any) => statement)).toEqual([statements[2], statements[3], null]);
    });

    it("each applicant's record is under the root, and the bundle's records give that root", async () => {
      const { root, size, closingRoot, closingSize } = opened(
        readFileSync(join(bundle(2), 'statement.jws'), 'utf8'),
        keys,
      );
      const fields = 'inclusion(round: 2) { record index path closingRanks { record index path } }';
      const inclusions = await Promise.all(
        SIGNED_APPLICANTS.map(async (id) => (await operator.applicant(id).about(id, fields)).inclusion),
      );
      const lines = readFileSync(join(bundle(2), 'records.jsonl'), 'utf8')
        .trimEnd()
        .split('\n');
      expect([treeHash(lines), ...inclusions.map((one) => rootBy(one, size))]).toEqual(Array(8).fill(root));
      expect(
        new Set(inclusions.flatMap(({ closingRanks }) => closingRanks.map((one: any) => rootBy(one, closingSize)))),
      ).toEqual(new Set([closingRoot]));

      const records = inclusions.map(({ record }) => JSON.parse(record));
      const seat = (programme: string, pool = 'all', category = 'OPEN') => ({ programme, pool, category });
      expect(new Set(records.map(({ salt }) => salt.match(/^[0-9a-f]{32}$/)[0])).size).toBe(7);
      expect(records).toMatchObject([
        { applicant: 'a', left: 'WITHDRAWN', lostFor: 'WITHDRAWN', seat: null },
        { applicant: 'b', held: seat('R1'), response: 'FLOAT', seat: seat('H1') },
        {
          applicant: 'आशा',
          ranks: { '': 3 },
          category: 'SC',
          choices: [
            ['H1', 'SC'],
            ['R1', null],
          ],
        },
        { applicant: 'd', tags: ['state:GOA'], lostFor: 'CANCELLED' },
        { applicant: '007', horizontal: ['PwD'], response: 'FREEZE' },
        { applicant: 'e', response: null },
        { applicant: 'f', left: 'GRANTED', seat: { ...seat('H1'), extra: true } },
      ]);
    });

    it('her record and her letter are for her and operators alone', async () => {
      const readers = [operator.applicant('e'), operator.institute('Hill'), operator.service, operator.visitor];
      const tries = readers.flatMap((reader) =>
        ['letter', 'inclusion { record }'].map((field) => outcome(reader.about('b', field))),
      );
      expect(await Promise.all(tries)).toEqual([...Array(6).fill('FORBIDDEN'), 'UNAUTHENTICATED', 'UNAUTHENTICATED']);
      expect(await operator.about('a', 'letter inclusion(round: 3) { record }')).toEqual({
        letter: null,
        inclusion: null,
      });
    });

    it('a letter stays genuine after its seat is lost, and nothing else passes for one', async () => {
      const { letter, history } = await operator.applicant('b').about('b', 'letter history { signed }');
      expect(opened(letter, keys)).toEqual({
        ...{
          counselling: 'signed',
          applicant: 'b',
          name: 'Sample Two',
          programme: 'H1',
          pool: 'all',
          category: 'OPEN',
        },
        ...{ round: 2, issuedAt: expect.stringMatching(/^20.*Z$/) },
      });
      const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${letter.split('.')[1]}.`;
      const forged = [edited(letter, { name: 'Another' }), letter.slice(0, -1), unsigned, history[1].signed, '', '…'];
      expect(await Promise.all([letter, ...forged].map((one) => standingOf(operator, one)))).toEqual([
        'HELD',
        ...forged.map(() => 'NOT_GENUINE'),
      ]);
      await operator.do('cancelSeat', { applicant: 'b', reason: 'A false certificate.' });
      expect(await standingOf(operator, letter)).toBe('NOT_HELD');
    });

    it('verify checks that each bundle follows from the one before', async () => {
      const [sound, backwards, anonymous] = await Promise.all([verify(1, 2), verify(2, 1), verify(1, 'anonymous')]);
      expect([sound, backwards, anonymous]).toMatchObject([
        {
          status: 0,
          stdout: expect.stringContaining(
            `Each round follows from the one before.\nThis rests on the key "${keys[0].kid}",`,
          ),
        },
        { status: 1, stdout: expect.stringContaining('Name one bundle for each round, in order') },
        { status: 0, stdout: expect.stringContaining('holders cannot be followed through an anonymous bundle') },
      ]);
      expect(readdirSync(bundle('anonymous')).filter((name) => /jw|jsonl/.test(name))).toEqual([
        'jwks.json',
        'statement.jws',
      ]);
    });

    it.each([
      ['records.jsonl', '"":3', '"":9', 'records.jsonl does not give the root'],
      ['closing-ranks.jsonl', '"closingRank":1', '"closingRank":9', 'closing-ranks.jsonl does not give the root'],
      ['earlier-statements.txt', /.*\n/, '', 'does not follow from earlier-statements.txt'],
      ['records.jsonl', '["H1",null]', '[{"toString":1},null]', 'this is not a record'],
      ['held.csv', /$/, '\n', 'held.csv is missing, or differs'],
    ])('verify faults the first of two bundles if its %s is changed', async (name, from, to, fault) => {
      await cp(bundle(1), bundle(name), { recursive: true });
      const [file, manifest] = [join(bundle(name), name), join(bundle(name), 'manifest.json')];
      const [before, after] = [readFileSync(file, 'utf8'), readFileSync(file, 'utf8').replace(from, to)];
      writeFileSync(file, after);
      if (name !== 'held.csv')
        writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(sha256(before), sha256(after)));
      expect(await verify(name, 2)).toMatchObject({ status: 1, stdout: expect.stringContaining(fault) });
    });

    it("verify takes no bundle's word for its keys, if it is given some", async () => {
      const [ours, others] = [join(bundle(1), 'jwks.json'), join(platform.folder, 'other.json')];
      writeFileSync(
        others,
        JSON.stringify({ keys: [{ ...keys[0], x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo' }] }),
      );
      const runs = [ours, others, join(bundle(1), 'round.json')].map((file) =>
        runAvantan(['verify', '--bundle', bundle(2), '--keys', file]),
      );
      expect(await Promise.all(runs)).toMatchObject([
        { status: 0, stdout: expect.stringContaining('Only the keys that were given') },
        { status: 1, stdout: expect.stringContaining('is not signed for this counselling by any of the keys') },
        { status: 2, stderr: expect.stringContaining('is not a set of keys') },
      ]);
    });
  });
}
