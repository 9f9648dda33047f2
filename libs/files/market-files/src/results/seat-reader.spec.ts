import { Findings } from '@avantan/tables';
import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { readMap } from '../map-file';
import { mapsIn, readTexts } from '../testing';
import { readAllotments } from './allotments-file';

const SEATS = csv('College Code,Branch Code,category,seats', '11,CS,OPEN,1', '11,CS,SC,1', '22,CS,OPEN,1');

async function read(rows: string[], rules: string[] = [], seats = SEATS) {
  const [{ market }, findings] = [await readTexts({ seats }), new Findings()];
  const source = { ...textSource('list.csv', csv(...rows)), map: await readMap(rules) };
  const list = await readAllotments(source, market, findings);
  const seated = list.map(({ applicant, programme, category }) => `${applicant} ${programme} ${category}`);
  return { seated, warnings: findings.warnings };
}

describe("an authority's list of allotments", () => {
  it.each([
    ['Roll No,Category,College Code,Branch Code,Seat Type', 'b,SC,22,CS,OPEN (PwD)'],
    ['Roll No,programme,Candidate Category,Allotted Course,Alloted Category', 'b,11-CS,SC,22-CS,OPEN'],
    ['Roll No,College,Branch,Allotted College,Branch Allotted,Category Allotted', 'b,11,ME,22,CS,GE'],
  ])('gives what she got, and not what she is or asked for: %s', async (...rows) => {
    expect(await read(rows)).toEqual({ seated: ['b 22-CS OPEN'], warnings: [] });
  });

  it.each([
    [['Roll No,Community,programme', 'b,SC,11-CS'], 'Community', 'b 11-CS SC'],
    [['Roll No,category,programme,Under', 'b,SC,11-CS,OC'], 'Under', 'b 11-CS OC'],
  ])(
    "is refused where %j may be her own category, until the map says which is the seat's",
    async (rows, name, seat) => {
      const [rule] = mapsIn(await problemsOf(read(rows)));
      expect(rule).toBe(`allotments: ${name} is category`);
      expect(await read(rows, [rule!])).toEqual({ seated: [seat], warnings: [] });
    },
  );

  it('needs no category where all seats are OPEN', async () => {
    expect((await read(['Roll No,Course', 'a,Pots'], [], csv('Course,Seats', 'Pots,1'))).seated).toEqual([
      'a Pots OPEN',
    ]);
  });

  it('warns of a programme that does not exist, and leaves it for the verifier', async () => {
    const rows = ['applicant,programme,category', 'a,Waiting,', 'b,Waiting,'];
    const { seated, warnings } = await read(rows);
    expect([seated.length, warnings]).toEqual([
      2,
      [expect.stringMatching(/^list.csv:2: programme "Waiting" is not in/)],
    ]);
    expect(await read(rows, mapsIn(warnings))).toEqual({ seated: [], warnings: [] });
  });

  it('refuses a programme of another college than its row names', async () => {
    expect(await problemsOf(read(['applicant,institute,programme,category', 'a,11,22-CS,OPEN']))).toEqual([
      'list.csv:2: "11" has no programme "22-CS" in the seat matrix. Correct it, or add its seats.',
    ]);
  });
});
