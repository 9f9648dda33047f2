import { csvText } from '@avantan/tables';
import { csv, problemsOf } from '@avantan/tables/testing';
import { readTexts } from '../testing/read-texts';
import { applicantRows } from './applicants-file';

const seats = csv(
  'programme,requires,category,seats,reserve:PwD,reserve:women',
  'P,state:TAMIL NADU;female,OPEN,2,1,1',
);

describe('applicants.csv', () => {
  it('keeps ids as text, splits lists, and reads back what it writes', async () => {
    const applicants = csv(
      'tags,rank:Arch,horizontal,applicant,category,rank',
      'female; state:TAMIL\u00a0NADU,,PwD / blind,007,SC,1',
      ',1,,7,General,',
    );
    const { market } = await readTexts({ seats, applicants });
    expect(market.applicants).toEqual([
      { id: '007', ranks: { '': 1 }, category: 'SC', horizontal: ['PwD/blind'], tags: ['female', 'state:TAMIL NADU'] },
      { id: '7', ranks: { arch: 1 }, category: null, horizontal: [], tags: [] },
    ]);
    const written = [...csvText(applicantRows(market.applicants, ['', 'arch']))].join('');
    expect((await readTexts({ seats, applicants: written })).market.applicants).toEqual(market.applicants);
  });

  it.each([
    [',2,,', 'applicant is blank. Give her id.'],
    [
      'a,2,,',
      'applicant "a" is listed twice. If they are two people, give each her own id; if one, put all that she has in one row.',
    ],
    ['b,0,,', 'rank "0" is not a whole number from 1. Correct it.'],
    ['b,1,,', 'rank 1 is a tie between "a" and "b". Correct the ranks, or give a tie seed.'],
    [
      'b,2,OBX,',
      'category "OBX" is neither a national one nor in the seat matrix. Did you mean "OBC"? Or say what it means: --map "applicants: category=OBX is category:NAME".',
    ],
    ['b,2,,PwD/', 'horizontal "PwD/" is not a type. Write a path such as PwD or PwD/blind.'],
    [
      'b,2,,PwD;women',
      'horizontal types "PwD" and "women" overlap: neither is inside the other. That needs one-to-one counting.',
    ],
  ])('refuses the row %s', async (row, problem) => {
    const applicants = csv('applicant,rank,category,horizontal', 'a,1,,', row);
    expect(await problemsOf(readTexts({ seats, applicants }))).toEqual([`applicants.csv:3: ${problem}`]);
  });

  it('takes a usual name for a merit list that the seats need, and leaves other ranks alone', async () => {
    const { market } = await readTexts({
      seats: csv('programme,merit_list,category,seats', 'P,main,OPEN,1'),
      applicants: csv('Application No,AIR,Rank (Main),Community', 'a,x,5,sc'),
    });
    expect(market.applicants).toEqual([{ id: 'a', ranks: { main: 5 }, category: 'sc', horizontal: [], tags: [] }]);
  });

  it('keeps a category that the seats call NA', async () => {
    const { market } = await readTexts({
      seats: csv('programme,category,seats', 'P,NA,1'),
      applicants: csv('applicant,rank,category', 'a,1,NA', 'b,2,-'),
    });
    expect(market.applicants.map(({ category }) => category)).toEqual(['NA', null]);
  });

  it('spells a tag as the seats do, where Unicode has two ways', async () => {
    const { market } = await readTexts({
      seats: csv('programme,requires,category,seats', 'P,\u095bिला,OPEN,1'),
      applicants: csv('applicant,rank,tags', 'a,1,\u091c\u093cिला'),
    });
    expect(market.applicants[0]!.tags).toEqual(['\u095bिला']);
  });

  it('reads lists with commas, unless the comma is part of a name', async () => {
    const { market } = await readTexts(
      {
        seats: csv(
          'programme,requires,category,seats,reserve:PwD,reserve:women',
          'P,"female|female, single",OPEN,2,1,1',
        ),
        applicants: csv(
          'applicant,rank,horizontal,tags',
          'a,1,"PwD/blind, women","Female, state:GOA"',
          'b,2,,"female, single;town:Rampur, UP"',
        ),
      },
      { counting: 'one-to-one' },
    );
    expect(market.applicants.map(({ horizontal, tags }) => [horizontal, tags])).toEqual([
      [
        ['PwD/blind', 'women'],
        ['Female', 'state:GOA'],
      ],
      [[], ['female, single', 'town:Rampur, UP']],
    ]);
  });

  it.each(['Caste', 'Category (SC/ST/OBC-NCL)'])('takes %s for her category', async (name) => {
    const { market } = await readTexts({ applicants: csv(`applicant,rank,${name}`, 'a,1,SC') });
    expect(market.applicants.map(({ category }) => category)).toEqual(['SC']);
  });

  it('needs a column for each merit list of the seats', async () => {
    expect(await problemsOf(readTexts({ applicants: csv('applicant,rank:main', 'a,1') }))).toEqual([
      'applicants.csv:1: there is no column "rank", so nobody is on that merit list. If one holds those ranks, say so: --map "applicants: COLUMN is rank". To rank by marks, use avantan rank. For a lottery, give a tie seed and --map "applicants: every rank is 1".',
    ]);
  });

  it('warns of types and tags that look like slips, and not of a state that has no quota', async () => {
    const applicants = csv(
      'applicant,rank,horizontal,tags',
      'a,1,woman,female|state:GOA',
      'b,2,,state:Tamilnadu',
      'c,3,,male;state:GOA',
    );
    expect((await readTexts({ seats, applicants })).warnings).toEqual([
      expect.stringContaining('Nobody has type "PwD" or "women"'),
      expect.stringContaining('Nobody has tag "state:TAMIL NADU" or "female"'),
      'Type "woman" (1 applicant) falls under no reserve, so it has no effect. Did you mean "women"?',
      'Tag "female|state:GOA" (1 applicant) is not one that a pool requires. Separate tags with ";".',
      'Tag "state:Tamilnadu" (1 applicant) is not one that a pool requires. Did you mean "state:tamil nadu"?',
    ]);
  });
});
