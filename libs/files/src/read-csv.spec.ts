import { Problems } from '@avantan/market';
import { readCsv } from './read-csv';
import { fileSource, type Source } from './source';
import { textSource } from './testing/text-files';

async function read(input: string | Buffer | Source): Promise<{ rows: unknown[]; problems: string[] }> {
  const source = typeof input === 'string' || Buffer.isBuffer(input) ? textSource('f.csv', input) : input;
  const [rows, problems] = [[] as unknown[], new Problems()];
  await readCsv(source, problems, (cells, line) => rows.push([line, ...cells]));
  return { rows, problems: problems.list() };
}

describe('reading CSV', () => {
  it.each(['\n', '\r\n'])('numbers rows by the line on which they start, with %j', async (end) => {
    expect(await read(['a,b', '"two', 'lines",1', '', ',', ' c , 2'].join(end))).toEqual({
      rows: [
        [1, 'a', 'b'],
        [2, `two${end}lines`, '1'],
        [6, 'c', '2'],
      ],
      problems: [],
    });
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffआशा,1')],
    ['UTF-16LE', Buffer.from('\ufeffआशा,1', 'utf16le')],
    ['UTF-16BE', Buffer.from('\ufeffआशा,1', 'utf16le').swap16()],
  ])('decodes %s', async (_, bytes) => {
    expect(await read(bytes)).toEqual({ rows: [[1, 'आशा', '1']], problems: [] });
  });

  it('reads the same wherever the chunks end', async () => {
    const bytes = Buffer.from('आशा,"x\r\ny"\r\nb,2\r\n');
    const byteByByte = { name: 'f.csv', bytes: () => [...bytes].map((byte) => Uint8Array.of(byte)) };
    expect(await read(byteByByte)).toEqual(await read(bytes));
  });

  it.each([
    [
      'a legacy code page',
      Buffer.from('a,b\nJosé,1\n', 'latin1'),
      'f.csv:2: this line is not UTF-8 text. Save the file as "CSV UTF-8".',
    ],
    [
      'a zero byte',
      'a,b\nc\0,1\n',
      'f.csv:2: this line has a zero byte, so it is not UTF-8 text. Save the file as "CSV UTF-8".',
    ],
    ['a workbook', 'PK\x03\x04', 'f.csv:1: this is a workbook or an archive, not CSV. Save the file as "CSV UTF-8".'],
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
