import { programmeId } from './programme-id';

const idOf = (institute: string, title: string): string => programmeId({ name: institute }, { name: title });
const CIVIL = 'Civil Engineering (4 Years, Bachelor of Technology)';

describe('programme ids', () => {
  it('joins codes as they are, whatever the names', () => {
    expect(programmeId({ code: '007', name: 'Hill' }, { code: 'CS', name: 'Computing' })).toBe('007-CS');
    expect(programmeId({}, { code: 'CS' })).toBe('CS');
  });

  it('never changes the id that names give, since lists refer to it', () => {
    expect(idOf('Indian Institute of Technology Malgudi', CIVIL)).toBe('IIT-MALGUDI-CE-b85f1');
  });

  it('ignores letter case, spacing and punctuation', () => {
    expect(idOf('HILL COLLEGE,  RAMPUR', 'Maths & Computing')).toBe(
      idOf('Hill College Rampur', 'Maths and\nComputing.'),
    );
  });

  it('tells apart names that have the same initials', () => {
    const ids = [CIVIL, CIVIL.replace('Civil', 'Chemical'), CIVIL.replace('4', '5')].map((title) =>
      idOf('Hill', title),
    );
    expect(new Set([...ids, idOf('Harbour', CIVIL)]).size).toBe(4);
  });

  it('uses a code for one part and a name for the other', () => {
    expect(programmeId({ code: '17' }, { name: 'Civil Engineering' })).toMatch(/^17-CE-[0-9a-f]{5}$/);
  });
});
