import { changeForMeaning, meaningOf, withValue } from './column-rules';
import { withFirstGuesses } from './first-guesses';
import { changeFor, NO_CRITERION, textsOf, USUAL_SHARES } from './upload-form';

const FILES = { seats: 'a file', applicants: 'a file' } as any;
const BLANK = { files: FILES, map: '' };

/** `Name>meaning`, or just the name of a column that was ignored. */
const reading = (kind: string, ...columns: string[]): any => ({
  kind,
  columns: columns.map((text, index) => ({ name: text.split('>')[0], takenAs: text.split('>')[1] ?? null, index })),
});

describe('first guesses', () => {
  it.each([
    [['Department', 'Course>programme', 'Intake>seats'], ['Department is institute']],
    [['Department', 'Intake>seats'], ['Department is programme']],
    [
      ['विभाग', 'पाठ्यक्रम', 'कुल सीटें'],
      ['पाठ्यक्रम is programme', 'विभाग is institute', 'कुल सीटें is seats'],
    ],
    [['College>institute', 'Department', 'Course>title', 'SC>category:SC', 'Last intake'], []],
    [['Course>programme', 'Intake 2026', 'Intake 2027'], []],
  ])('of seats with %j are %j', (columns, rules) => {
    expect(withFirstGuesses(BLANK, reading('seats', ...columns)).map).toBe(
      rules.map((rule) => `seats: ${rule}`).join('\n'),
    );
  });

  it('ask for the column of marks, and forget what was said of a column that has gone', () => {
    const form = { ...BLANK, map: 'applicants: Token is applicant\nseats: Token is programme' };
    expect(withFirstGuesses(form, reading('applicants', 'Roll No>applicant', 'Marks'))).toMatchObject({
      map: 'seats: Token is programme',
      ranking: { criteria: [NO_CRITERION] },
    });
  });
});

describe('what she says of a column', () => {
  const roll = reading('applicants', 'Form', 'Roll', 'A=B', 'Caste>category', 'Born');
  const [form, id, odd, caste, born] = roll.columns;
  const say = (before: any, column: any, meaning: string) => ({
    ...before,
    ...changeForMeaning(before, column, roll, meaning),
  });

  it('takes the meaning from any other, and goes by place where a name would be misread', () => {
    const said = say(say(say(BLANK, form, 'applicant'), odd, 'type:PwD'), id, 'applicant');
    expect(said.map).toBe('applicants: column 3 is type:PwD\napplicants: Roll is applicant');
  });

  it('replaces what she said of a value, which goes when the column is set aside', () => {
    const map = withValue(withValue('', caste, roll, 'BC', 'category:SC'), caste, roll, 'BC', 'category:OBC');
    expect(map).toBe('applicants: Caste=BC is category:OBC');
    expect(say({ ...BLANK, map }, caste, 'ignored').map).toBe('applicants: Caste is ignored');
  });

  it('can make it the score, until it is set aside', () => {
    const ranked = say(BLANK, born, 'score');
    expect([meaningOf(born, roll, ranked), textsOf(ranked, null).by]).toEqual(['score', ['Born:asc']]);
    expect(textsOf(say(ranked, born, 'ignored'), null).by).toBeUndefined();
  });
});

describe('the texts of an upload', () => {
  const terms = [
    { column: 'Maths', weight: '' },
    { column: 'Physics', weight: '0.5' },
  ];
  const born = { terms: [{ column: 'Born', weight: '' }], order: 'asc' };
  const form = {
    ...BLANK,
    shares: USUAL_SHARES,
    ranking: { criteria: [{ terms, order: 'desc' }, NO_CRITERION, born] },
  };

  it('have the shares that are given, and each criterion with what an offer added', () => {
    const offer = { rules: [], isComplete: true, option: { name: 'by', value: 'Born:date:asc' } };
    expect(textsOf({ ...form, ...changeFor(offer, form) }, 'lot')).toEqual({
      map: '',
      vertical: 'SC=15,ST=7.5,OBC=27,EWS=10',
      horizontal: 'PwD=5',
      rounding: 'carry',
      by: ['Maths+0.5*Physics:desc', 'Born:date:asc'],
    });
  });

  it('do not let a tie-breaker pass for a score that was left blank', () => {
    expect(textsOf({ ...BLANK, ranking: { criteria: [NO_CRITERION, born] } }, null)).toEqual({ map: '' });
  });
});
