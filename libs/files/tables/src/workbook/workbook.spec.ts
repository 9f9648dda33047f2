import fc from 'fast-check';
import { csv, readRows } from '../testing/text-files';
import { asDate, asOwnDate, asPercentage, padded, workbookOf, workbookParts, zipOf } from '../testing/workbooks';
import { workbookBytes } from './write-workbook';

const ROLL = [
  ['applicant', 'rank'],
  ['a', 1],
];

describe('reading a workbook', () => {
  it('gives each cell as its owner sees it', async () => {
    const cells = [
      ...['आशा & <b>', 250310123456, { xml: '><v>2.50310123456E+11</v>' }, { xml: '><v>28.999999999999996</v>' }],
      ...[padded(7), asDate(39538), asOwnDate(39538.5), asPercentage(0.575), null, { xml: ' t="b"><v>1</v>' }],
      { xml: ' t="inlineStr"><is><r><t>two_x000D_</t></r><r><t>runs</t></r><rPh><t>sound</t></rPh></is>' },
      { xml: ' t="str"><f>A1</f><v>worked out</v>' },
    ];
    expect((await readRows(workbookOf([[], cells]))).rows).toEqual([
      [
        2,
        'आशा & <b>',
        '250310123456',
        '250310123456',
        '29',
        '0007',
        '2008-03-31',
        '2008-03-31T12:00:00',
        '57.5%',
        '',
        'TRUE',
        'two\rruns',
        'worked out',
      ],
    ]);
  });

  it.each([
    ['cut short', workbookOf(ROLL).subarray(0, -30), 'this workbook is damaged'],
    ['another archive', zipOf({ 'roll.csv': csv('applicant,rank') }), 'this is an archive or a document'],
    [
      'made to swell through entities',
      zipOf({
        ...workbookParts({ S: { rows: ROLL } }),
        'xl/texts.xml': '<!DOCTYPE sst [<!ENTITY a "aaaa">]><sst><si><t>&a;</t></si></sst>',
      }),
      'this workbook is damaged',
    ],
  ])('refuses one that is %s', async (_, bytes, cause) => {
    expect((await readRows(bytes)).problems).toEqual([expect.stringContaining(`f.csv: ${cause}`)]);
  });
});

describe('writing a workbook', () => {
  it('reads back any text and number', () => {
    const piece = fc.constantFrom(...`0'=+-@"<&\r\n\x01 அ😀`, '_x0041_', '="7"');
    const cell = fc.oneof(
      fc.string({ unit: piece, maxLength: 5 }).map((text) => text.trim()),
      fc.nat(),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(cell), async (cells) => {
        const bytes = Buffer.concat([...workbookBytes('t', [['id', ...cells, 'end']])]);
        expect((await readRows(bytes)).rows).toEqual([[1, 'id', ...cells.map(String), 'end']]);
      }),
    );
  });

  it('loses no row between pieces', async () => {
    const rows = Array.from({ length: 3000 }, (_, index) => [`A${index}`, index]);
    expect((await readRows(Buffer.concat([...workbookBytes('t', rows)]))).rows).toEqual(
      rows.map((row, at) => [at + 1, ...row.map(String)]),
    );
  });

  it('refuses more than Excel holds', () => {
    expect(() => [...workbookBytes('t', [['a'], ['x'.repeat(32_768)]])]).toThrow(
      't.xlsx: a cell of row 2 is over the limit of 32,767 characters',
    );
    expect(() => [...workbookBytes('t', new Array(1_048_577).fill([]))]).toThrow(
      't.xlsx: the table is over the limit of 1,048,576 rows',
    );
  });
});
