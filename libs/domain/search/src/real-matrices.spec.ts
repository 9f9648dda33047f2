import { describeWithRealData, readRecords, realData } from '@avantan/harness';
import { findProgrammes, type Searchable } from '.';

/** The best match, as "institute / title". */
function best(programmes: Searchable[], search: string) {
  const [first] = findProgrammes(programmes, search).matches;
  return `${first?.institute} / ${first?.title}`;
}

describeWithRealData("a search of JoSAA's matrix", () => {
  let programmes: Searchable[];
  beforeAll(() => {
    const rows = readRecords(realData('josaa-2025/seats.csv'));
    const each = rows.map((row) => ({ id: row['programme']!, institute: row['institute']!, title: row['title']! }));
    programmes = [...new Map(each.map((programme) => [programme.id, programme])).values()];
  });

  it.each([
    ['IIT Bombay', /^Indian Institute of Technology Bombay/],
    ['iit guwahati', /^Indian Institute of Technology Guwahati/],
    ['iiit guwahati', /Information Technology Guwahati/],
    ['iit dehli', /^Indian Institute of Technology Delhi/],
    ['iit kgp', /Kharagpur/],
    ['iit bhu', /Varanasi/],
    ['nit jaipur', /^Malaviya/],
    ['nit surat', /^Sardar/],
    ['manit', /^Maulana/],
    ['nielit', /^National Institute of Electronics/],
    ['bit mesra', /Mesra/],
    ['btech cse', /\/ Computer Science and Engineering \(4 Years, Bachelor of Technology\)/],
    ['nit warangal ece', /Warangal \/ Electronics and Communication Engineering \(4/],
    ['compter sceince', /\/ Computer Science and Engineering \(4/],
    ['computer engineering', /\/ Computer Engineering/],
    ['mech engg', /\/ Mechanical Engineering \(4/],
    ['mnc', /\/ Mathematics and Computing/],
    ['biotech', /\/ Bio ?technology/i],
    ['B.Arch', /Bachelor of Architecture/],
  ])('leads %j with %s', (search, meant) => expect(best(programmes, search)).toMatch(meant));

  it.each(['IIT Bombay', 'iit guwahati', 'nit jaipur', 'nit jaipur compter'])(
    'takes %j for one institute',
    (search) => {
      expect(new Set(findProgrammes(programmes, search).matches.map(({ institute }) => institute)).size).toBe(1);
    },
  );
});

describeWithRealData("a search of Tamil Nadu's matrix", () => {
  let programmes: Searchable[];
  beforeAll(() => {
    programmes = readRecords(realData('tnea-2026/matrix.csv'))
      .map((row) => Object.fromEntries(Object.entries(row).map(([name, text]) => [name.replace(/\s+/, ' '), text])))
      .map((row) => ({
        id: `${row['COLLEGE CODE']}-${row['BRANCH CODE']}`,
        institute: row['COLLEGE NAME']!,
        title: row['BRANCH NAME']!,
      }));
  });

  it.each([
    ['ceg cse', /CEG Campus.*\/ COMPUTER SCIENCE AND ENGINEERING$/s],
    ['1-CS', /CEG Campus.*\/ COMPUTER SCIENCE AND ENGINEERING$/s],
    ['psg tech', /^PSG College of Technology/],
    ['tce madurai', /^Thiagarajar College of Engineering/],
    ['govt college salem', /^Government College of Engineering.*Salem/s],
    ['coimbatur eee', /^Coimbatore.*\/ ELECTRICAL AND ELECTRONICS/s],
    ['sairam', /^Sri Sai Ram/],
  ])('leads %j with %s', (search, meant) => expect(best(programmes, search)).toMatch(meant));
});
