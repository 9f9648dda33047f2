import { readFileSync } from 'node:fs';
import { describeWithRealData, realData } from '@avantan/harness';
import type { Deployment } from '../testing/deployment';
import { SMALL_MARKET, smallCounselling } from '../testing/small-market';

const SEATS = 'programme,category,seats,reserve:women\nCS,OPEN,2,1\n';
const ROLL = 'Form,rank,Quota\na,1,M\nb,2,M\nc,3,F\n';
const MAP = 'Form is applicant\nQuota is horizontal\nQuota=F is women\nQuota=M is nothing';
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
No problems.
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
