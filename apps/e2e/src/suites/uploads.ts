import { readFileSync } from 'node:fs';
import { describeWithRealData, realData } from '@avantan/harness';
import type { Deployment } from '../testing/deployment';
import { SMALL_MARKET, smallCounselling } from '../testing/small-market';

const SEATS = 'programme,category,seats,reserve:women\nCS,OPEN,2,1\n';
const ROLL = 'Form,rank,Quota\na,1,M\nb,2,M\nc,3,F\n';
const MAP = 'Form is applicant\nQuota=F is type:women';
const MARKS = 'applicant,Total,Maths\na,70,30\nb,90,40\nc,70,35\nd,,\n';

const lines = ({ first }: { first: object[] }) => first.map((line) => Object.values(line));
const taken = ({ columns }: any) => columns.map(({ name, takenAs }: any) => `${name}: ${takenAs}`);

export function uploadsSuite(deployment: () => Deployment) {
  let serial = 0;
  async function empty(policy = {}) {
    const operator = deployment().api().of(`upload-${++serial}`);
    await operator.do('createCounselling', { title: 'Uploads', ...policy });
    return operator;
  }

  describe('the check of an upload', () => {
    it('gives the columns, the totals and the largest change first, and applies nothing', async () => {
      const operator = await smallCounselling(deployment().api());
      const files = {
        seats: `${SMALL_MARKET.seats.replace('OPEN,2,1', 'OPEN,20,1').replace('SC,1', 'SC,2')}Lake,L1,Mining,OPEN,3,\n`,
        applicants: 'applicant,rank,category,Remarks\nb,2,SC,late\ne,6,,\n',
        choices: 'applicant,choice 1\na,L1\n',
      };
      const answer = await operator.upload('check', files);
      expect(answer).toMatchObject({ status: 200, seatsChanged: true, enrolled: 1, corrected: 1, listsReplaced: 1 });

      const { readings, totals, changes } = answer;
      expect(taken(readings[1])).toEqual(['applicant: applicant', 'rank: rank', 'category: category', 'Remarks: null']);
      expect(totals).toMatchObject({ programmes: 3, seats: 27, applicants: 6, eligible: 6, choices: 6, lists: 5 });
      expect([totals.institutes, totals.types].map(lines)).toEqual([
        [
          ['Hill', 4, 2, 6],
          ['River', 20, 3, 6],
          ['Lake', 3, 1, 6],
        ],
        [['PwD', 1, 1, 1]],
      ]);
      expect(changes).toMatchObject({ seats: { before: 5, after: 27 }, roll: { before: 5, after: 6 } });
      expect(changes.roll.leftOut).toEqual({ count: 4, first: ['007', 'a', 'c', 'd'] });
      expect([changes.seats.changed, changes.seats.added, changes.roll.changed, changes.roll.lists].map(lines)).toEqual(
        [
          [
            ['R1', '', 'OPEN', 'seats', 2, 20],
            ['H1', '', 'SC', 'seats', 1, 2],
          ],
          [['L1', 'Lake', 'Mining', 3]],
          [['b', 'category', null, 'SC']],
          [['a', 2, 1]],
        ],
      );
      expect(await operator.upload('import', files)).toEqual(answer);
    });

    it('is printed by avantan import --check', async () => {
      const operator = await smallCounselling(deployment().api());
      const seats = SMALL_MARKET.seats.replace('OPEN,2,1', 'OPEN,20,1');
      const { status, stdout } = await operator.import({ seats }, '--check');
      expect([status, stdout.slice(stdout.indexOf('Changes to'))]).toEqual([
        0,
        `Changes to the seats
  programme  category  column  before  after
  R1         OPEN      seats        2     20

  in all      before  after
  seats            5     23
  applicants       5      5

In all: 23 seats in 2 programmes; 5 applicants (5 eligible); 7 choices in 5 lists.
Nobody is eligible for the seats of "OBC".
Nothing is applied.
`,
      ]);
      expect((await operator.upload('check', { seats })).seatsChanged).toBe(true);
    });

    it('says how the columns were taken when it refuses the files', async () => {
      const answer = await (await empty()).upload('check', { applicants: 'applicant,rank\na,1\nb,1\n' });
      expect([answer.status, answer.code, answer.message, answer.readings.map(taken)]).toEqual([
        400,
        'BAD_USER_INPUT',
        expect.stringMatching(/^applicants.csv:3: rank 1 is a tie/),
        [['applicant: applicant', 'rank: rank']],
      ]);
    });
  });

  describe('a map in an upload', () => {
    it('is a text or a file, in the form or on the command line', async () => {
      const operator = await empty();
      const files = { seats: SEATS, applicants: ROLL, choices: 'Form,choice 1\nc,CS\n' };
      const answer = await operator.upload('check', files, { map: MAP });
      expect([answer.warnings, lines(answer.totals.types)]).toEqual([[], [['women', 1, 1, 1]]]);
      expect(await operator.upload('check', { ...files, map: MAP })).toEqual(answer);
      expect(await operator.upload('check', files, { map: MAP.split('\n') })).toEqual(answer);

      expect(await operator.import({ ...files, map: MAP })).toMatchObject({ status: 0, stderr: '' });
      expect(await operator.upload('check', files, { map: MAP })).toMatchObject({ enrolled: 0, corrected: 0 });
    });

    it('is refused if it is malformed, and warned of if it does nothing', async () => {
      const operator = await empty();
      expect(await operator.upload('import', { seats: SEATS, map: '\nseats are many' })).toMatchObject({
        status: 400,
        message: expect.stringMatching(/^map.csv:2: "seats are many" has no " is "/),
      });
      const { warnings } = await operator.upload('check', { seats: SEATS }, { map: 'Intake is seats' });
      expect(warnings).toEqual(['The map\'s "Intake is seats" has no effect: no column has that name.']);
    });
  });

  describe('files that come one at a time', () => {
    const claims = 'applicant,rank,Sex\na,1,Male\nb,2,Female\n';

    it('read a roll by the seats that are there, and say what they guessed', async () => {
      const operator = await empty();
      await operator.upload('import', { seats: SEATS });
      const { warnings, totals } = await operator.upload('check', { applicants: claims });
      expect([warnings, lines(totals.types)]).toEqual([
        [expect.stringContaining('column "Sex" is taken to say who has type:women')],
        [['women', 1, 1, 1]],
      ]);
      expect((await operator.upload('check', { seats: SEATS, applicants: claims })).warnings).toEqual(warnings);
    });

    it('warn of a claim that is unread before the seats, and of its reserve when they come', async () => {
      const operator = await empty();
      expect((await operator.upload('import', { applicants: claims })).warnings).toEqual([
        expect.stringMatching(/column "Sex" is ignored.*--map/),
      ]);
      expect((await operator.upload('import', { seats: SEATS })).warnings).toEqual([
        expect.stringMatching(/^Nobody has type "women".*--map/),
      ]);
      expect(await operator.upload('import', { applicants: claims })).toMatchObject({ corrected: 1 });
    });

    it('warn of a newcomer with no rank, but not of a correction with none', async () => {
      const operator = await smallCounselling(deployment().api());
      const warningsOf = async (applicants: string) => (await operator.upload('check', { applicants })).warnings;
      expect(await warningsOf('applicant,category\nd,OBC\n')).toEqual([]);
      expect(await warningsOf('applicant,Total\nd,70\nlate,90\n')).toEqual([
        expect.stringMatching(/^applicants.csv:1: there is no column "rank".*"Total"/),
      ]);
    });
  });

  describe("an upload in an authority's layout", () => {
    it('seats her at the college that she named, where two have her branch', async () => {
      const operator = await empty();
      await operator.upload('import', {
        seats: 'College,Branch,Category,Seats\nHill,CS,OPEN,1\nVale,CS,OPEN,1\n',
        applicants: 'Appln No,Rank\n1,8A\n2,8\n',
      });
      const choices = 'Appln No,Preference,College,Branch\n1,1,Vale,CS\n1,2,Hill,CS\n2,1,Vale,CS\n';
      expect((await operator.upload('import', { choices })).listsReplaced).toBe(2);
      await operator.finish(await operator.open());
      const programmes = await operator.list('programmes', '', '{ id institute }');
      const seated = await operator.list('allotments', 'round: 1,', '{ applicant programme }');
      const instituteOf = (id: string) => programmes.find((programme) => programme.id === id).institute;
      expect(seated.map(({ applicant, programme }) => `${applicant} ${instituteOf(programme)}`)).toEqual([
        '1 Hill',
        '2 Vale',
      ]);
    });

    it('takes one form as both the roll of a lottery and a grid of choices', async () => {
      const operator = await empty({ tieSeed: 'draw' });
      const form = 'applicant,Pottery,Weaving\na,1,2\nb,2,1\n';
      const files = { seats: 'Elective,Seats\nPottery,1\nWeaving,1\n', applicants: form, choices: form };
      const { totals } = await operator.upload('import', files, {
        map: ['Elective is programme', 'applicants: every rank is 1'],
      });
      expect(totals).toMatchObject({ seats: 2, eligible: 2, choices: 4 });
    });
  });

  describe('what convert, roster and rank do', () => {
    it("takes a state's matrix as it is", async () => {
      const { totals } = await (await empty()).upload('import', { seats: 'Branch,OC,BC,SC,Total\nCS,6,3,1,10\n' });
      expect(lines(totals.categories).map((line) => line.slice(0, 2).join(' '))).toEqual(['OPEN 6', 'SC 1', 'BC 3']);
    });

    it('splits totals by shares', async () => {
      const operator = await empty();
      const shares = ['--vertical', 'SC=25', '--horizontal', 'none', '--rounding', 'down'];
      const seats = 'programme,seats\nCS,7\nEE,7\n';
      expect(await operator.import({ seats }, ...shares)).toMatchObject({ status: 0, stderr: '' });
      const { changes } = await operator.upload('check', { seats }, { vertical: 'SC=25', horizontal: 'none' });
      expect([changes.seats.before, lines(changes.seats.changed)]).toEqual([
        14,
        expect.arrayContaining([['CS', '', 'SC', 'seats', 1, 2]]),
      ]);
    });

    it('ranks a roll by its marks, but never a part of one', async () => {
      const operator = await empty();
      const files = { seats: 'programme,category,seats\nCS,OPEN,1\n', applicants: MARKS };
      const { warnings, readings } = await operator.upload('import', files, { by: ['Total', 'Maths'] });
      expect([warnings, readings.map(({ file }: any) => file)]).toEqual([
        ['No "Total", and so no rank: 1 applicant, starting with "d".'],
        ['seats.csv', 'applicants.csv'],
      ]);
      const ranked = await operator.upload('check', { applicants: 'applicant,rank\nb,1\nc,2\na,3\nd,\n' });
      expect(ranked).toMatchObject({ enrolled: 0, corrected: 0 });

      expect(await operator.import({ applicants: 'applicant,Total\nlate,10\n' }, '--by', 'Total')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('The roll leaves out 3 applicants with a rank on that merit list'),
      });
    });

    it.each([
      [{ seats: SEATS }, { by: 'Total' }, '--by needs a roll with marks.'],
      [{ seats: SEATS }, { rounding: 'up' }, '--rounding cannot be "up". Give carry or down.'],
      [{ seats: SEATS }, { pwd: 'separate' }, "seats.csv: --pwd is for JoSAA's matrix"],
      [{ seats: SEATS }, { vertical: ['SC=1', 'SC=2'] }, 'Send multipart/form-data'],
      [{ applicants: MARKS }, { seats: SEATS }, 'Send multipart/form-data'],
      [{ map: MAP }, {}, 'Send multipart/form-data'],
    ])('refuses options that do not fit (%#)', async (files, texts, message) => {
      const answer = await (await empty()).upload('import', files, texts);
      expect([answer.status, answer.message]).toEqual([400, expect.stringContaining(message)]);
    });
  });

  describeWithRealData("an upload of JoSAA's workbook", () => {
    it('gives the seats that convert gives', async () => {
      const operator = await empty();
      const seats = readFileSync(realData('josaa-2025/matrix.xlsx'));
      const { totals, changes } = await operator.upload('import', { seats }, { pwd: 'reserve' });
      expect([totals.seats, totals.programmes, totals.institutes.count]).toEqual([62_853, 952, 128]);
      expect([changes.seats.added.count, changes.seats.added.first.length]).toEqual([952, 100]);
      const converted = await operator.upload('check', { seats: readFileSync(realData('josaa-2025/matrix.csv')) });
      expect(converted.seatsChanged).toBe(false);
    });
  });
}
