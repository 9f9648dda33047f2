import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { runAvantan } from '@avantan/harness';
import { type Api, outcome } from '../testing/api';
import { LOGO, peopledCounselling } from '../testing/peopled-history';
import type { Platform } from '../testing/platform';

export function peopleSuite(platform: () => Platform) {
  let operator: Api;
  const idsIn = async (field: string, args: string, id = 'id') =>
    (await operator.list(field, args, `{ id: ${id} }`, 2)).map((one) => one.id).join(' ');
  const download = async (who: Api, file: string) =>
    fetch(`${who.url}/counsellings/${who.id}/${file}`, { headers: { authorization: `Bearer ${await who.token()}` } });

  describe('a counselling with names', () => {
    beforeAll(async () => void (operator = await peopledCounselling(platform().api())));

    it('is listed only to its operators until it is opened, whereas one made by a program is listed at once', async () => {
      const listedTo = async (who: Api) =>
        (await who.graphql('{ counsellings { id } }')).counsellings.map(({ id }: any) => id);
      const other = operator.of('listed-at-once');
      expect(await outcome(other.do('createCounselling', { title: 'T', rulebook: 'x: 1', listed: false }))).toBe(
        'BAD_USER_INPUT',
      );
      await other.do('createCounselling', { title: 'T' });
      expect(await outcome(other.do('createCounselling', { title: 'T', listed: false }))).toBe('INVALID_STATE');
      expect(await listedTo(operator.visitor)).toContain(other.id);

      const stranger = operator.as({ role: 'operator', subject: 'o', counselling: other.id });
      for (const who of [operator.visitor, operator.service, stranger])
        expect(await listedTo(who)).not.toContain('peopled');
      expect(await listedTo(operator)).toContain('peopled');
      await operator.do('changeProfile', { listed: true, helpline: '' });
      expect(await listedTo(operator.visitor)).toContain('peopled');
    });

    it("shows its authority, and each institute's own place to report", async () => {
      const { profile, hill, river } = await operator.visitor.read(`profile { authority helpline logo }
        hill: reporting(institute: "Hill") { place bring } river: reporting(institute: "River") { place bring }`);
      expect([profile.authority, profile.helpline, hill, river]).toEqual([
        ...['नमूना Board', null],
        ...[
          { place: 'Room 4', bring: 'Originals' },
          { place: 'Main hall', bring: 'Originals' },
        ],
      ]);
      const logo = await fetch(operator.url + profile.logo);
      expect([logo.headers.get('content-type'), Buffer.from(await logo.arrayBuffer())]).toEqual(['image/png', LOGO]);
      const svg = `data:image/png;base64,${Buffer.from('<svg/>').toString('base64')}`;
      await expect(operator.do('changeProfile', { logo: svg })).rejects.toThrow('must be a PNG, JPEG or WebP');
      expect(await outcome(operator.institute('Hill').do('changeReporting', { institute: 'River' }))).toBe('FORBIDDEN');
    });

    it('held back the round that left a category with no claimant', async () => {
      expect((await operator.read('review(round: 1) { doubts { kind name seats } }')).review.doubts).toEqual([
        { kind: 'CATEGORY_UNCLAIMED', name: 'ST', seats: 1 },
      ]);
    });

    it('shows a name to her, to operators and to her institute, and to no service', async () => {
      const hers = { name: 'नमूना तीन', email: 'three@example.org' };
      for (const who of [operator, operator.applicant('c'), operator.institute('Hill')])
        expect(await who.about('c', 'name email')).toEqual(hers);
      expect(await outcome(operator.institute('River').about('c', 'name'))).toBe('FORBIDDEN');
      const names = async (who: Api) =>
        (await who.list('holders', 'programme: "H1"', '{ name }')).map(({ name }) => name);
      expect(await names(operator.institute('Hill'))).toEqual(['Sample One', hers.name]);
      expect(await names(operator.service)).toEqual([null, null]);
    });

    it.each([
      ['', '007 a b c d e'],
      ['search: "seven SAMPLE"', '007'],
      ['search: "नमूना"', 'c'],
      ['search: "élève"', 'd'],
      ['search: "9000000004"', 'd'],
      ['search: "%"', ''],
      ['stage: UNSEATED', 'd e'],
      ['category: "sc" stage: SEATED', 'c'],
      ['category: "OPEN" institute: "River"', '007 b'],
    ])('lists its applicants (%s)', async (args, ids) => expect(await idsIn('applicants', args)).toBe(ids));

    it('keeps a corrected contact and her own language when a roll with blanks comes again', async () => {
      await operator.do('correctPerson', { applicant: 'd', email: ' Four@Example.org', mobile: '' });
      await expect(operator.do('correctPerson', { applicant: 'd', mobile: '123' })).rejects.toThrow(
        '"123" is not a mobile',
      );
      expect(await outcome(operator.do('correctPerson', { applicant: 'z', name: 'Z' }))).toBe('NOT_FOUND');
      await operator.upload('check', { applicants: 'applicant,name\nd,Only checked\n' });
      await operator.upload('import', { applicants: 'applicant,email,language\nd,,English\n' });
      expect(await operator.about('d', 'name email mobile language')).toEqual({
        ...{ name: 'Élève Quatre', email: 'Four@example.org', mobile: null, language: 'HI' },
      });
    });

    it("lists today's holders, and who is next in line", async () => {
      await operator.do('withdraw', { applicant: 'a', confirm: true });
      await operator.do('grantSeat', { applicant: 'd', programme: 'H1', category: 'OPEN', reason: 'An order.' });
      const bytes = Buffer.from(await (await download(operator, 'admissions.csv')).arrayBuffer());
      expect(bytes.toString().split('\n')).toEqual([
        '\ufeffinstitute,programme,title,applicant,name,rank,merit_list,pool,category,source,from_pool,from_category,by_reserve,reserve,own_category,horizontal,response,step:documents,email,mobile',
        'Hill,H1,Civil Engineering,c,नमूना तीन,3,,,SC,own,,,no,,SC,,,queried,three@example.org,',
        'Hill,H1,Civil Engineering,d,Élève Quatre,4,,,OPEN,granted,,,no,,,,,,Four@example.org,',
        'River,R1,Naval Architecture,b,"\'=HYPERLINK(""x"")",2,,,OPEN,own,,,no,,,,,confirmed,,',
        'River,R1,Naval Architecture,007,Sample Seven,5,,,OPEN,own,,,yes,PwD,,PwD,,confirmed,,',
        '',
      ]);
      expect(
        (await (await download(operator, 'next-in-line.csv?institute=Hill&first=2')).text()).split('\n').slice(1),
      ).toEqual([
        'Hill,H1,Civil Engineering,,OPEN,,1,1,b,"\'=HYPERLINK(""x"")",2,1,R1,OPEN',
        'Hill,H1,Civil Engineering,,OPEN,,1,2,c,नमूना तीन,3,1,H1,SC',
        'Hill,H1,Civil Engineering,,SC,,0,1,e,,6,1,,',
        'Hill,H1,Civil Engineering,,ST,,1,,,,,,,',
        '',
      ]);
      const workbook = Buffer.from(await (await download(operator, 'admissions.xlsx')).arrayBuffer());
      const [{ columns }] = (await operator.upload('check', { applicants: workbook })).readings;
      expect(columns[4].values).toEqual(['नमूना तीन', 'Élève Quatre', '=HYPERLINK("x")', 'Sample Seven']);
    });

    it('gives an officer her own list alone, and counts its steps', async () => {
      const hill = operator.institute('Hill');
      const fields = 'total nodes { applicant } steps { name due queried confirmed }';
      expect((await hill.read(`admissions(states: [QUERIED]) { ${fields} }`)).admissions).toEqual({
        ...{ total: 1, nodes: [{ applicant: 'c' }] },
        steps: [{ name: 'documents', due: 0, queried: 1, confirmed: 0 }],
      });
      expect(await idsIn('admissions', '', 'applicant')).toBe('c d b 007');
      await operator.applicant('c').do('answerQuery', { step: 'documents', message: 'Here it is.' });
      expect(await idsIn('admissions', 'states: [ANSWERED]', 'applicant')).toBe('c');
      expect(await (await download(hill, 'admissions.csv?programme=R1')).text()).not.toContain('River');
      expect((await download(hill, 'admissions.csv?institute=River')).status).toBe(403);
      expect(await (await download(operator, 'admissions.csv?institute=Hil')).json()).toMatchObject({
        message: 'The seat matrix has no institute "Hil". Did you mean "Hill"?',
      });
    });

    it('has names in no event, and in no backup once they are erased, while every seat stays', async () => {
      const { data, folder } = platform();
      const erase = (...flags: string[]) => runAvantan(['erase', '--data', data, '--counselling', 'peopled', ...flags]);
      const tablesWith = async (text: RegExp, file: string) => {
        await runAvantan(['backup', '--data', data, '--out', join(folder, file)]);
        const lines = gunzipSync(readFileSync(join(folder, file)))
          .toString()
          .split('\n');
        return [...new Set(lines.filter((line) => text.test(line)).map((line) => JSON.parse(line)[0]))];
      };
      const personal = /Sample One|नमूना तीन|three@|9000000001|The seal is faint/;

      expect(await erase()).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/5 applicants, and 2 notes.*add --yes/),
      });
      expect(await erase('--applicant', 'z', '--yes')).toMatchObject({ status: 2 });
      expect(await tablesWith(personal, 'with-names')).toEqual(['notes', 'people']);
      expect((await erase('--applicant', 'c', '--yes')).stdout).toContain('1 applicant, and 2 notes');
      expect(await operator.about('c', 'name steps { messages { text } }')).toEqual({
        name: null,
        steps: [{ messages: [{ text: null }, { text: null }] }],
      });
      expect(await operator.about('a', 'name')).toEqual({ name: 'Sample One' });
      await erase('--yes');
      expect(await tablesWith(personal, 'without-names')).toEqual([]);
      expect(await idsIn('admissions', '', 'applicant')).toBe('c d b 007');
    });
  });
}
