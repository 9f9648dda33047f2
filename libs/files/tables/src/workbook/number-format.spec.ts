import { readRows } from '../testing/text-files';
import { padded, workbookParts, zipOf } from '../testing/workbooks';

async function read(code: string, value: number | string) {
  const cell = typeof value === 'number' ? padded(value) : { xml: ' s="2" t="s"><v>0</v>' };
  const parts = workbookParts({ Sheet1: { rows: [[String(value), cell]] } });
  const escaped = code.replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  parts['xl/styles.xml'] = parts['xl/styles.xml']!.replace('"0000"', () => `"${escaped}"`);
  return (await readRows(zipOf(parts))).rows[0]![2];
}

it.each([
  ['"TN"0000', 7, 'TN0007'],
  ['"TN"0000', 123_456, 'TN123456'],
  ['\\T\\N0000', 7, 'TN0007'],
  ['"2026/"000', 7, '2026/007'],
  ['000-000', 1007, '001-007'],
  ['000\\-000', 12_345_678, '12345-678'],
  ['0000\\ 0000\\ 0000', 12_345_678, '0000 1234 5678'],
  ['0"/2026"', 7, '7/2026'],
  ['0" CSE"', 7, '7 CSE'],
  ['0000" Hons"', 7, '0007 Hons'],
  ['"MDS;"0', 7, 'MDS;7'],
  ['"TN "General', 7, 'TN 7'],
  ['"TN"@', 7, 'TN7'],
  ['"TN"#', 70, 'TN70'],
  ['[Blue]0000_);@', 7, '0007'],
  ['[$-4009]"TN"000', 0, 'TN000'],
  ['[<100]"A"00;"B"000', 7, 'A07'],
  ['[<100]"A"00;"B"000', 100, 'B100'],
  ['00\\-00\\-0000', 1_022_007, '01-02-2007'],
  ['0;;"AB"', 0, 'AB'],
])('reads the id under the format %s as it is shown (%d)', async (code, value, shown) => {
  expect(await read(code, value)).toBe(shown);
});

it.each([
  ['0" seats"', 30],
  ['00" Nos."', 5],
  ['0\\ "SEATS"', 30],
  ['0" सीटें"', 30],
  ['0" marks"', 85.5],
  ['0.0" marks"', 85],
  ['0"%"', 85],
  ['0"th"', 7],
  ['"Rank "0', 7],
  ['"#"0', 7],
  ['.00', 5],
  ['#,##0', 1234],
  ['#\\ ##0', 1234],
  ['#,##0,"K"', 1234],
  ['[>=100000]##\\,##\\,##0;##,##0', 123_456],
  ['[$₹-4009]\\ 0', 500],
  ['_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"??_ ;_ @_ ', 0],
  ['0;-0;"-"', 0],
  ['0;-0;;@', 0],
  ['#', 0],
  [';;;', 30],
  ['# ?/?', 30],
  ['0E+00', 1234],
  ['General', 30],
  ['"TN"0000', 7.5],
  ['"TN"0000', -7],
])('keeps the whole of a quantity under the format %s (%d)', async (code, value) => {
  expect(await read(code, value)).toBe(String(value));
});

it.each([
  ['"TN"@', '0007', 'TN0007'],
  ['0000;-0;0;@"/2026"', 'A7', 'A7/2026'],
  ['"TN"0000', 'A7', 'A7'],
  ['_(@_)', '30', '30'],
  ['@" seats"', '30', '30'],
])('reads a text under the format %s', async (code, text, shown) => {
  expect(await read(code, text)).toBe(shown);
});

it('does not dress up an id that has lost digits', async () => {
  expect(await read('"TN"0000', 1_234_567_890_123_450)).toBe('1.23456789012345E+15');
});
