import { fileSource } from '../source';
import { readRows as read } from '../testing/text-files';

describe('reading CSV', () => {
  it.each(['\n', '\r\n', '\r'])('numbers rows by the line on which they start, with %j', async (end) => {
    expect(await read(['a,b', '"two', 'lines",1', '', ',', ' c , 2'].join(end))).toEqual({
      rows: [
        [1, 'a', 'b'],
        [2, `two${end}lines`, '1'],
        [6, 'c', '2'],
      ],
      problems: [],
      warnings: [],
    });
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffआशा,1')],
    ['UTF-16LE', Buffer.from('\ufeffआशा,1', 'utf16le')],
    ['UTF-16BE', Buffer.from('\ufeffआशा,1', 'utf16le').swap16()],
  ])('decodes %s', async (_, bytes) => {
    expect(await read(bytes)).toEqual({ rows: [[1, 'आशा', '1']], problems: [], warnings: [] });
  });

  it('decodes UTF-16 with no mark', async () => {
    expect((await read(Buffer.from('name,rank\nகவிதா,1', 'utf16le'))).rows[1]).toEqual([2, 'கவிதா', '1']);
  });

  it('reads Windows-1252, however late it shows, and says so', async () => {
    const start = Buffer.from('a,b\n'.repeat(20_000));
    const { rows, warnings } = await read({
      name: 'f.csv',
      bytes: () => [start, Buffer.from('Jos\xe9 \x96 D\x92Sa,1', 'latin1')],
    });
    expect(rows.at(-1)).toEqual([20_001, 'José – D’Sa', '1']);
    expect(warnings).toEqual([
      'f.csv: it is not UTF-8, so it was read as Windows-1252: "José – D’Sa,1". If that looks wrong, save the file as "CSV UTF-8".',
    ]);
  });

  it('reads the same wherever the chunks end', async () => {
    const [start, bytes] = [Buffer.from(`a,${'b'.repeat(70_000)}\n`), Buffer.from('आशा,"x\r\ny"\r\nb,2\r\n')];
    const byteByByte = { name: 'f.csv', bytes: () => [start, ...[...bytes].map((byte) => Uint8Array.of(byte))] };
    expect(await read(byteByByte)).toEqual(await read(Buffer.concat([start, bytes])));
  });

  it('takes spaces around a quoted cell, stray quotation marks, and text kept as a formula', async () => {
    expect((await read(' "a, b" ,5" disk,"x"y,="007"')).rows).toEqual([[1, 'a, b', '5" disk', '"x"y', '007']]);
  });

  it.each([
    [
      'a code page of another script',
      Buffer.from('a,b\n\xa5\xd5\xda\xcf,1\n', 'latin1'),
      'f.csv:2: this line is not UTF-8 text. Save the file as "CSV UTF-8".',
    ],
    [
      'a zero byte',
      'a,b\nc\0,1\n',
      'f.csv:2: this line has a zero byte, so it is not UTF-8 text. Save the file as "CSV UTF-8".',
    ],
    [
      'Windows-1252 after UTF-8',
      Buffer.concat([Buffer.from('a,b\né,1\n'), Buffer.from('é,2\n', 'latin1')]),
      'f.csv:3: this line is not UTF-8 text. Save the file as "CSV UTF-8".',
    ],
    [
      'UTF-8 after Windows-1252',
      Buffer.concat([Buffer.from('a,b\ré,1\r', 'latin1'), Buffer.from('é,2\r')]),
      'f.csv:3: this line is UTF-8 text, and an earlier one is not. Save the file as "CSV UTF-8".',
    ],
    [
      'UTF-16 that is cut short',
      Buffer.from('\ufeffa,b\nc,d', 'utf16le').subarray(0, -1),
      'f.csv:2: this line has a broken character. Save the file as "CSV UTF-8".',
    ],
    [
      'an old workbook',
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      'f.csv: this is a workbook of the old .xls kind, or one with a password. Save its table as .xlsx or as "CSV UTF-8".',
    ],
    [
      'a web page',
      '<html><table><tr><td>a,b',
      'f.csv: this is a web page or XML, whatever its name. Save its table as .xlsx or as "CSV UTF-8".',
    ],
    ['a row of too many cells', `a,b\n${','.repeat(16_384)}`, 'f.csv:2: this row is over the limit of 16,384 cells.'],
    [
      'a quotation that never ends',
      'a,b\n"c,1\nd,2\n',
      'f.csv:2: this row never ends. Look for a quotation mark that is opened and not closed.',
    ],
    [
      'a quotation that swallows rows',
      'a,b\n1,"c\n2,d\n3,"e f"\n',
      'f.csv:2: this row runs on into the next ones. Look for a quotation mark that is opened and not closed.',
    ],
    [
      'a row without bound',
      `a,b\n"${'c'.repeat(1_100_000)}`,
      'f.csv:2: this row is over 1 MB long. Look for a quotation mark that is opened and not closed.',
    ],
    [
      'a missing file',
      fileSource('no-such.csv'),
      'no-such.csv: cannot be read: there is no such file. Check the path.',
    ],
    [
      'a folder',
      fileSource(__dirname, { name: 'src' }),
      'src: cannot be read: it is a folder, not a file. Check the path.',
    ],
  ])('refuses %s', async (_, input, problem) => {
    expect((await read(input)).problems).toEqual([problem]);
  });
});
