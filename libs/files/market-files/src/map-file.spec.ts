import { csv, problemsOf, textSource, workbookParts, zipOf } from '@avantan/tables/testing';
import { readMap } from './map-file';
import { mapsIn, readTexts } from './testing';

const rollOf = async (applicants: string | Uint8Array, ...map: string[]) =>
  (await readTexts({ applicants, map })).market.applicants.map(({ id, ranks, category }) => [id, ranks[''], category]);

describe('a map', () => {
  it('names columns, by name or by place, and wins over our own names', async () => {
    const applicants = csv('Hall Ticket,rank,Place,Place', 'a,7,x,1');
    expect(await rollOf(applicants, 'hall  ticket is the applicant', 'column 4 is rank')).toEqual([['a', 1, null]]);
  });

  it('gives values their meanings, and skips rows', async () => {
    const applicants = csv('applicant,rank,Caste,Status', 'a,1,3,ok', 'b,absent,FC,ok', 'c,3,3,Failed');
    const map = ['Caste=3 is SC', 'Caste=fc is nothing', 'rank=absent is NA', 'Status=failed is skipped'];
    expect(await rollOf(applicants, ...map)).toEqual([
      ['a', 1, 'SC'],
      ['b', undefined, null],
    ]);
  });

  it('lets a rule for one file win over a rule for any', async () => {
    const applicants = csv('applicant,rank,Caste', 'a,1,3');
    expect(await rollOf(applicants, 'applicants: Caste=3 is ST', 'Caste=3 is SC')).toEqual([['a', 1, 'ST']]);
  });

  it('picks a sheet, as the refusal offers', async () => {
    const sheet = (id: string) => ({
      rows: [
        ['applicant', 'rank'],
        [id, 1],
      ],
    });
    const workbook = zipOf(workbookParts({ Draft: sheet('a'), Final: sheet('b') }));
    const [, final] = mapsIn(await problemsOf(readTexts({ applicants: workbook })));
    expect(await rollOf(workbook, final!)).toEqual([['b', 1, null]]);
    expect(await problemsOf(rollOf(workbook, 'applicants: the sheet is Last'))).toEqual([
      'applicants.csv: the map gives sheet "Last", but it has only "Draft", "Final".',
    ]);
  });

  it('tells which of its rules did nothing, and why', async () => {
    const { map } = await readTexts({ map: ['Sex is ignored', 'category=BC is OBC', 'applicants: category is title'] });
    expect(map!.takeIdle().sort()).toEqual([
      'The map\'s "Sex is ignored" has no effect: no column has that name.',
      'The map\'s "applicants: category is title" has no effect: that file has no use for it.',
      'The map\'s "category=BC is OBC" has no effect: no cell has that value.',
    ]);
  });

  it('prints a name with signs of the shell so that it stays text, and reads that back', async () => {
    const applicants = csv('applicant,rank,category', "a,1,$(it's)");
    const [problem] = await problemsOf(readTexts({ applicants }));
    expect(problem).toContain(`--map 'applicants: category=$(it'\\''s) is category:NAME'`);
    const pasted = problem!.slice(problem!.indexOf('--map')).replace('NAME', 'SC');
    expect(await rollOf(applicants, pasted)).toEqual([['a', 1, 'SC']]);
  });

  it('names the line of each rule that it cannot take', async () => {
    const file = textSource(
      'map.txt',
      csv('# Notes', 'Gender', 'AIR is rnak', 'Sex=F is type:women', 'sex=f is nothing', 'every rank is 1'),
    );
    expect(await problemsOf(readMap([file]))).toEqual([
      expect.stringMatching(/^map.txt:2: "Gender" has no " is "/),
      expect.stringMatching(/^map.txt:3: "AIR is rnak" has "rnak", which is nothing that a column can be/),
      expect.stringMatching(/^map.txt:5: "sex=f is nothing" contradicts "Sex=F is type:women"/),
      expect.stringMatching(/^map.txt:6: "every rank is 1" must start with its file/),
    ]);
  });
});
