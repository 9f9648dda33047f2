import { readMap } from '@avantan/market-files';
import { csv, problemsOf, textSource, workbookOf } from '@avantan/tables/testing';
import { convertMatrix } from './convert-matrix';

/** Each row of seats reads like `CS/HS[home] SC 3 (Female 1)`. */
async function convert(file: string[] | Uint8Array, ...rules: string[]) {
  const map = await readMap(rules);
  const { seats, warnings, readings } = await convertMatrix({
    ...textSource('m.csv', Array.isArray(file) ? csv(...file) : file),
    map,
  });
  const rows = seats.rows.map(({ programme, title, pool, requires, meritList, category, seats, reserves }) => {
    const kept = Object.entries(reserves).map(([type, count]) => `${type} ${count}`);
    const place = `${/-[0-9a-f]{5}$/.test(programme) ? title : programme}${pool && `/${pool}`}${requires && `[${requires}]`}${meritList && `<${meritList}>`}`;
    return `${place} ${category} ${seats}${kept.length > 0 ? ` (${kept.join(', ')})` : ''}`;
  });
  const columns = readings.flatMap((reading) =>
    reading.columns.map(({ name, takenAs, by }) => `${name} -> ${takenAs} by ${by}`),
  );
  return { rows, warnings: [...warnings, ...map.takeIdle()], columns };
}

/** The rows that come of following a refusal's advice: each rule must be one that the run before it printed. */
async function rowsByAdvice(file: string[], ...rounds: string[][]) {
  for (const [at, rules] of rounds.entries()) {
    const run = convert(file, ...rounds.slice(0, at).flat());
    const said = [
      ...(await problemsOf(run)),
      ...(await run.then(
        ({ warnings }) => warnings,
        () => [],
      )),
    ].join('\n');
    for (const rule of rules) expect(said).toContain(`--map "seats: ${rule}"`);
  }
  const { rows, warnings } = await convert(file, ...rounds.flat());
  expect(warnings.filter((warning) => warning.includes('has no effect'))).toEqual([]);
  return rows;
}

describe('reserves under categories', () => {
  const OVER = [',UR,,,SC,,', 'Branch,OPEN,Female,PwD,OPEN,Female,PwD', 'CSE,6,3,1,2,1,0', 'ECE,5,2,0,1,1,1'];

  it('are further seats where no total says, with a warning', async () => {
    expect(await convert(OVER)).toEqual({
      rows: [
        'CSE OPEN 10 (Female 3, PwD 1)',
        'CSE SC 3 (Female 1, PwD 0)',
        'ECE OPEN 7 (Female 2, PwD 0)',
        'ECE SC 3 (Female 1, PwD 1)',
      ],
      warnings: ['Female', 'PwD'].map(
        (type) =>
          `m.csv:2: the seats under "${type}" are taken as further seats of their category, reserved for the type "${type}". No total shows whether that is so. If it is, say so: --map "seats: ${type} is type:${type}". If they are counted in the category's already: --map "seats: ${type} is reserve:${type}".`,
      ),
      columns: [
        'Branch -> title by usual name',
        'UR OPEN -> category:OPEN by usual name',
        'UR Female -> category:OPEN; type:Female by guess',
        'UR PwD -> category:OPEN; type:PwD by guess',
        'SC OPEN -> category:SC by usual name',
        'SC Female -> category:SC; type:Female by guess',
        'SC PwD -> category:SC; type:PwD by guess',
      ],
    });
  });

  it('are settled by one rule for each word', async () => {
    expect(await convert(OVER, 'Female is type:women', 'PwD is reserve:PwD', 'SC is category:ST')).toMatchObject({
      rows: [
        'CSE OPEN 9 (women 3, PwD 1)',
        'CSE ST 3 (women 1, PwD 0)',
        'ECE OPEN 7 (women 2, PwD 0)',
        'ECE ST 2 (women 1, PwD 1)',
      ],
      warnings: [],
      columns: expect.arrayContaining(['UR PwD -> category:OPEN; reserve:PwD by map']),
    });
  });

  it('are read from merged cells', async () => {
    const rows = [
      ['Branch Code', 'OC', null, 'BC', null, 'EWS', 'Total'],
      [null, 'Gen', 'Girls', 'Gen', 'Girls'],
      ['CS', 4, 2, 2, 1, 1, 10],
    ];
    const book = workbookOf(rows, ['A1:A2', 'B1:C1', 'D1:E1', 'F1:F2', 'G1:G2']);
    expect((await convert(book)).rows).toEqual(['CS OPEN 6 (Female 2)', 'CS BC 3 (Female 1)', 'CS EWS 1']);
  });

  it.each([
    ['the open category by a usual name', ['Branch Code,GM,GM Ladies,SC,SC Ladies', 'CS,4,2,2,1']],
    [
      'an upper row with a corner',
      ['Category,UR,,SC,,', 'Branch Code,Gen,Women,Gen,Women,Remarks', ',-,-,-,-,-', 'CS,4,2,2,1,New'],
    ],
    ['flat names', ['Branch Code,GEN,GEN_F,SC,SC (Female),Total', 'CS,4,2,2,1,9']],
    ['flat names, of which', ['Branch Code,GEN,GenWomen,SC,SC-Women,Total', 'CS,6,2,3,1,9']],
    [
      'a total for each category',
      ['Branch Code,UR,,,SC,,,Total', ',Gen,Women,Total,Gen,Women,Total,', 'CS,4,2,6,2,1,3,9'],
    ],
    [
      'only totals and reserves',
      ['Branch Code,UR (50%),,SC (15%),', ',Total,Women,Total,Women', '1,2,3,4,5', 'CS,6,2,3,1'],
    ],
    [
      'reserves over categories',
      [',Gender-Neutral,,Female-only,,', 'Branch Code,OPEN,SC,OPEN,SC,Total', 'CS,4,2,2,1,9'],
    ],
    ['reserves as rows', ['Branch Code,Kind,OPEN,SC,Total', 'CS,General,4,2,6', ',Female,2,1,3']],
    ['reserves as rows, of which', ['Branch Code,Kind,OPEN,SC', 'CS,General,6,3', 'CS,Female,2,1', 'CS,Total,6,3']],
    ['a row of totals, and one of women', ['Branch Code,,OPEN,SC', 'CS,Total,6,3', 'CS,Female,2,1']],
    ['categories as rows', ['Branch Code,Category,General,Female,Total', 'CS,OPEN,4,2,6', 'CS,SC,2,1,3']],
    [
      'categories as rows, and their sums',
      ['Branch Code,Category,General,Female,Total', 'CS,OPEN,4,2,6', 'CS,SC,2,1,3', 'CS,Total,6,3,9'],
    ],
    [
      'a long form',
      ['Branch Code,Category,Total Seats', 'CS,OPEN,4', 'CS,OPEN (Female),2', 'CS,SC,2', 'CS,SC (Female),1'],
    ],
    [
      'a long form with an intake',
      ['Branch Code,Category,Gender,Seats,Intake', 'CS,OPEN,,6,9', ',,Female,2,', ',SC,,3,', ',,Female,1,'],
    ],
  ])('are read from %s', async (_, lines) => {
    expect((await convert(lines)).rows).toEqual(['CS OPEN 6 (Female 2)', 'CS SC 3 (Female 1)']);
  });

  it('are told apart by the total, type by type', async () => {
    expect(await convert(['Branch Code,SC,SC-PwD,SC Women,Total', 'CS,5,1,2,7'])).toMatchObject({
      rows: ['CS SC 7 (PwD 1, Female 2)'],
      warnings: [
        `m.csv:1: the seats under "PwD" are taken as among their category's seats, reserved for the type "PwD", as the totals show.`,
        'm.csv:1: the seats under "Women" are taken as further seats of their category, reserved for the type "Female", as the totals show.',
      ],
    });
  });

  it('are doubted where the total fits either way', async () => {
    const { warnings } = await convert(['Branch Code,SC,SC-PwD,SC Women,Total', 'CS,5,1,1,6']);
    expect(warnings).toEqual([expect.stringContaining('No total shows'), expect.stringContaining('No total shows')]);
  });

  it("are held to a category's total", async () => {
    expect(await problemsOf(convert(['Branch Code,SC,SC Women,SC Total', 'CS,5,2,7', 'ME,5,2,9']))).toEqual([
      'm.csv:3: the total in "SC Total" is 9, but the categories (SC 5, SC Female 2) add up to 7. Correct one of the numbers.',
    ]);
  });

  it('count in an outer reserve too', async () => {
    const { rows } = await convert(
      ['Branch Code,SC,SC VH,SC OH', 'CS,5,1,2'],
      'VH is type:PwD/blind',
      'OH is type:PwD',
    );
    expect(rows).toEqual(['CS SC 8 (PwD 3, PwD/blind 1)']);
  });

  it('stay when a column that has only their name is set aside', async () => {
    const { rows } = await convert(['Branch Code,SC,SC PwD,PwD,Total', 'CS,5,1,1,6'], 'PwD is ignored');
    expect(rows).toEqual(['CS SC 6 (PwD 1)']);
  });
});

describe('what has several readings is settled by the rules that its message prints', () => {
  it.each([
    [
      'a word beside categories',
      ['Branch Code,GEN,GEN WD,SC,SC WD', 'CS,4,1,2,1'],
      [['WD is type:WD']],
      ['CS OPEN 5 (WD 1)', 'CS SC 3 (WD 1)'],
    ],
    [
      'a word that is part of the names',
      ['Branch Code,SC-A,ST-A', 'CS,2,1'],
      [['A is category']],
      ['CS SC-A 2', 'CS ST-A 1'],
    ],
    [
      'letters joined to categories',
      ['Branch Code,GOPEN,LOPEN,GSC,LSC', 'CS,4,2,2,1'],
      [['G* is seats', 'L* is type:L']],
      ['CS OPEN 6 (L 2)', 'CS SC 3 (L 1)'],
    ],
    [
      'upper cells',
      [',Home,,Away,,Closing Rank,', 'Branch Code,OPEN,SC,OPEN,SC,OPEN,SC', 'CS,4,2,3,1,900,7000'],
      [['Home is pool:Home', 'Away is pool:Away']],
      ['CS/Home OPEN 4', 'CS/Home SC 2', 'CS/Away OPEN 3', 'CS/Away SC 1'],
    ],
    [
      'a quota in a long form',
      ['Branch Code,Quota,Category,Seats', 'CS,HS,OPEN,4', 'CS,OS,SC,1'],
      [['Quota is pool']],
      ['CS/HS OPEN 4', 'CS/OS SC 1'],
    ],
    [
      'a value in a long form',
      ['Branch Code,Category,Horizontal,Capacity', 'CS,SC,,4', 'CS,SC,EXS,1'],
      [['Horizontal=EXS is type:EXS']],
      ['CS SC 5 (EXS 1)'],
    ],
    [
      'a row with no category',
      ['Branch Code,Category,Seats', 'CS,OPEN,4', 'CS,PwD,1'],
      [['Category=PwD is category:OPEN; type:PwD']],
      ['CS OPEN 5 (PwD 1)'],
    ],
    [
      'a merit list for each row',
      ['Branch Code,Paper,OPEN', 'CS,MA,4', 'CS,CY,1'],
      [['Paper is merit_list']],
      ['CS/MA<ma> OPEN 4', 'CS/CY<cy> OPEN 1'],
    ],
    [
      'a pool that only some rows have',
      ['Branch Code,Scheme,OPEN', 'CS,,4', 'CS,TFW,1', 'ME,,3', 'EE,,2'],
      [['Scheme is pool']],
      ['CS OPEN 4', 'CS/TFW OPEN 1', 'ME OPEN 3', 'EE OPEN 2'],
    ],
    [
      'two shifts',
      ['Branch,Shift,OPEN', 'Civil,Day,4', 'Civil,Night,1'],
      [['Branch is title', 'Shift is title']],
      ['Civil, Day OPEN 4', 'Civil, Night OPEN 1'],
    ],
    ['two years', ['Year,Branch Code,OPEN', '2025,CS,4', '2026,CS,5'], [['Year=2025 is skipped']], ['CS OPEN 5']],
    [
      'a fee by another name',
      ['Branch Code,OPEN,BC,Tuition,Total', 'CS,4,1,900,5'],
      [['Tuition is ignored']],
      ['CS OPEN 4', 'CS BC 1'],
    ],
    [
      'a total by another name',
      ['Branch Code,OPEN,SC,Strength', 'CS,4,1,5', 'ME,2,1,3'],
      [['Strength is total']],
      ['CS OPEN 4', 'CS SC 1', 'ME OPEN 2', 'ME SC 1'],
    ],
    [
      'the open category by another name',
      ['Branch Code,2A,Merit,Total', 'CS,1,4,5'],
      [['Merit is category:OPEN']],
      ['CS 2A 1', 'CS OPEN 4'],
    ],
    ['seats among other numbers', ['Course Code,L,T,Cap', 'HS1,3,1,40'], [['Cap is seats']], ['HS1 OPEN 40']],
    [
      'a college that is its own programme',
      ['College Code,OPEN', 'C1,4'],
      [['College Code is programme']],
      ['C1 OPEN 4'],
    ],
    [
      'no header',
      ['North,CS,4'],
      [['column 2 is programme'], ['column 1 is institute', 'column 3 is seats']],
      ['North-CS OPEN 4'],
    ],
    [
      'a second table with other columns',
      ['Branch Code,OPEN,SC', 'CS,4,1', '', 'Evening', 'Branch Code,SC,OPEN', 'ME,1,3'],
      [['lines 4-6 is seats']],
      ['CS OPEN 4', 'CS SC 1', 'ME SC 1', 'ME OPEN 3'],
    ],
    [
      'a table for each pool',
      ['Branch Code,OPEN', 'CS,4', 'Branch Code,SC', 'CS,1'],
      [['lines 1-2 is pool:NAME', 'lines 3-4 is pool:OTHER']],
      ['CS/NAME OPEN 4', 'CS/OTHER SC 1'],
    ],
    [
      'three rows of header, the first of which says "Branch" over the totals',
      [
        ',UR,,SC,,Branch',
        ',Gender-Neutral,Women,Gender-Neutral,Women,',
        'Branch,Gen,Gen,Gen,Gen,',
        'CS,4,2,2,1,9',
        'ME,1,0,1,0,2',
      ],
      [['column 1 is title'], ['column 6 is total']],
      ['CS OPEN 6 (Female 2)', 'CS SC 3 (Female 1)', 'ME OPEN 1 (Female 0)', 'ME SC 1 (Female 0)'],
    ],
    ['sums with no label', ['Branch Code,OPEN', 'CS,4', ',4'], [['line 3 is ignored']], ['CS OPEN 4']],
    [
      'a pool in the title',
      ['Branches,OPEN', 'Civil - Gender Neutral,4', 'Civil - Female Only,1'],
      [['Female Only is pool:NAME; tag:NAME']],
      ['Civil OPEN 4', 'Civil/NAME[NAME] OPEN 1'],
    ],
    [
      'seats for two types at once',
      ['Branch Code,SC,SC PwD,SC Female,SC Female PwD', 'CS,4,1,2,1'],
      [['Female is pool:Female; tag:Female']],
      ['CS SC 5 (PwD 1)', 'CS/Female[Female] SC 3 (PwD 1)'],
    ],
  ])('%s', async (_, lines, rounds, rows) => {
    expect(await rowsByAdvice(lines, ...rounds)).toEqual(rows);
  });
});

describe('a long form', () => {
  it.each([
    ['CS,Computing,SC,', 'Seats is blank. Write a whole number from 0.'],
    [
      'CS,Chemistry,SC,1',
      'programme "CS" has the title "Computing" above. Make the rows agree or, if they are two programmes, give them different codes.',
    ],
    [
      'CS,Computing,General,1',
      'programme "CS" is also on line 2. If they are two programmes, give them different codes or titles.',
    ],
  ])('refuses the row %s', async (row, problem) => {
    const lines = ['Branch Code,Branch Name,Category,Seats', 'CS,Computing,OPEN,4', row];
    expect(await problemsOf(convert(lines))).toEqual([`m.csv:3: ${problem}`]);
  });
});

describe('the map', () => {
  it('can say anything of a column', async () => {
    const rules = [
      'a is institute',
      'b is programme',
      'c is title',
      'd is category:BC',
      'e is category:BC; type:women',
      'g is category:BC; reserve:PwD',
      'h is pool:NRI; tag:nri; category:OPEN',
      'i is total',
      'j is ignored',
    ];
    expect(await convert(['a,b,c,d,e,g,h,i,j', '07,CS,Computing,4,2,1,3,9,500'], ...rules)).toEqual({
      rows: ['07-CS BC 6 (women 2, PwD 1)', '07-CS/NRI[nri] OPEN 3'],
      warnings: [],
      columns: [...rules.slice(0, -1).map((rule) => `${rule.replace(' is ', ' -> ')} by map`), 'j -> null by map'],
    });
  });

  it('names what a rule about a word sets aside', async () => {
    expect(await convert(['Branch Code,SC,SC Filled,ST,ST Filled', 'CS,4,1,2,0'], 'Filled is ignored')).toMatchObject({
      rows: ['CS SC 4', 'CS ST 2'],
      warnings: ['m.csv:1: the map sets aside "SC Filled", "ST Filled". Make sure that no seats are there.'],
    });
  });

  it("does not take one table's column for another's word", async () => {
    const lines = ['Branch Code,SC,SC PwD', 'CS,4,1', 'Branch Code,ST,PwD', 'ME,2,1'];
    expect((await convert(lines, 'lines 3-4 is seats', 'PwD is ignored')).rows).toEqual(['CS SC 5 (PwD 1)', 'ME ST 2']);
  });

  it('can say the same of a value', async () => {
    const lines = ['Branch Code,Kind,Seats', 'CS,d,4', 'CS,e,2', 'CS,g,1', 'CS,h,3', 'CS,i,9', 'CS,j,500'];
    const rules = [
      'd is category:BC',
      'e is category:BC; type:women',
      'g is category:BC; reserve:PwD',
      'h is pool:NRI; tag:nri; category:OPEN',
      'i is total',
      'j is ignored',
    ];
    expect(await convert(lines, ...rules.map((rule) => `Kind=${rule}`))).toEqual({
      rows: ['CS BC 6 (women 2, PwD 1)', 'CS/NRI[nri] OPEN 3'],
      warnings: [],
      columns: ['Branch Code -> programme by usual name', 'Kind -> category by map', 'Seats -> seats by name'],
    });
  });
});

describe('a choice code', () => {
  it('is the programme where the course is only the degree', async () => {
    const lines = [
      'course,institute_code,choice_code,sanctioned_intake,OPEN,SC',
      'B.Tech,09001,0900111110,60,50,10',
      'B.Tech,09001,0900122210,30,25,5',
    ];
    expect(await convert(lines)).toMatchObject({
      rows: ['0900111110 OPEN 50', '0900111110 SC 10', '0900122210 OPEN 25', '0900122210 SC 5'],
      warnings: [],
    });
  });

  it('leaves the ids that other columns make as they are, and says how to prefer it', async () => {
    const lines = ['institute_code,branch_code,choice_code,OPEN', '09001,CS,0900111110,50'];
    expect((await convert(lines)).rows).toEqual(['09001-CS OPEN 50']);
    expect(await rowsByAdvice(lines, ['choice_code is programme'])).toEqual(['0900111110 OPEN 50']);
  });
});
