import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createMarket } from '@avantan/market';
import { Findings } from '@avantan/tables';
import { textSource } from '@avantan/tables/testing';
import fc from 'fast-check';
import { readChoices } from '../choices-file';
import { type Scan, scanChoices } from './scan-choices';
import { scanFile } from './scan-file';

const APPLICANTS = ['a', 'b', '250310000001', '250310000002', 'मीरा', 'say "x", twice', '=1'];
const PROGRAMMES = ['P1', 'P2', 'a programme with a long name', 'B.Tech, Civil'];
const { seats } = createMarket({
  seats: PROGRAMMES.map((programme) => ({ programme, category: 'OPEN', seats: 1 })),
  applicants: [],
});

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
const cellOf = (texts: fc.Arbitrary<string>) =>
  fc
    .tuple(texts, fc.constantFrom('', '', ' '), fc.boolean())
    .map(([text, space, isQuoted]) => (isQuoted || /[",]/.test(text) ? quoted(text + space) : space + text));
const mostly = (usual: fc.Arbitrary<string>, ...odd: string[]) =>
  fc.oneof({ weight: 25, arbitrary: usual }, { weight: 1, arbitrary: fc.constantFrom(...odd) });

const CELLS = {
  applicant: cellOf(mostly(fc.constantFrom(...APPLICANTS), '', 'stranger', "'=1")),
  preference: cellOf(mostly(fc.nat(200).map(String), '', '3.0', '03', '-1', 'x', '2147483647', '2147483648')),
  programme: cellOf(mostly(fc.constantFrom(...PROGRAMMES), '', 'p1')),
  category: cellOf(mostly(fc.constantFrom('', 'SC', 'open', 'GEN'), 'BC')),
  remark: cellOf(fc.constantFrom('', 'any, text')),
};
type Column = keyof typeof CELLS;

const plainFile = fc
  .subarray<Column>(['category', 'remark'])
  .chain((more) => {
    const columns: Column[] = ['applicant', 'preference', 'programme', ...more];
    return fc.shuffledSubarray(columns, { minLength: columns.length });
  })
  .chain((columns) => {
    const cells = fc.tuple(...columns.map((column) => CELLS[column]));
    const row = cells.map((cells) => cells.join(','));
    const list = fc
      .tuple(CELLS.applicant, fc.constantFrom(0, 1, 1, 1, 3, 9_998), fc.array(cells, { maxLength: 4 }))
      .map(([applicant, first, rows]) =>
        rows.map((row, at) =>
          row
            .with(columns.indexOf('applicant'), applicant)
            .with(columns.indexOf('preference'), String(first + at))
            .join(','),
        ),
      );
    const single = mostly(row, '', ',,', 'a', ',,,,,,').map((line) => [line]);
    const rows = fc.array(fc.oneof(single, list), { maxLength: 8 }).map((lines) => lines.flat());
    return fc
      .tuple(fc.constantFrom('', '\ufeff'), rows, fc.constantFrom('\n', '\r\n'), fc.boolean())
      .map(([mark, lines, end, isEnded]) => ({
        header: Buffer.from(mark + columns.join(',') + end),
        body: Buffer.from(lines.join(end) + (isEnded ? end : '')),
      }));
  });
const chunkSizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(500)), { minLength: 1 });

function* chunksOf(header: Buffer, body: Buffer, sizes: number[]) {
  yield header;
  for (let at = 0, turn = 0; at < body.length; turn++) yield body.subarray(at, (at += sizes[turn % sizes.length]!));
}

async function outcome(bytes: Buffer, scans: Scan[] | undefined) {
  const findings = new Findings();
  const source = textSource('choices.csv', bytes);
  const { table, named, placeOf } = await readChoices(source, APPLICANTS, seats, findings, () =>
    Promise.resolve(scans),
  );
  return { table, places: named.map(placeOf), problems: findings.problems.list(), warnings: findings.warnings };
}

describe('the scanner', () => {
  it('takes every plain file, and gives the choices and the messages that the general reader gives', () =>
    fc.assert(
      fc.asyncProperty(plainFile, chunkSizes, async ({ header, body }, sizes) => {
        const scan = scanChoices(chunksOf(header, body, sizes));
        const bytes = Buffer.concat([header, body]);
        expect(scan).toBeDefined();
        expect(await outcome(bytes, [scan!])).toEqual(await outcome(bytes, undefined));
      }),
      { numRuns: 300 },
    ));

  it('gives a damaged file up, or else agrees with the general reader', () => {
    const byte = fc.oneof(fc.constantFrom(...Buffer.from('",\r\n\0 \t;')), fc.nat(255));
    const damage = fc.array(fc.tuple(fc.nat(), byte), { minLength: 1, maxLength: 2 });
    return fc.assert(
      fc.asyncProperty(plainFile, chunkSizes, damage, async ({ header, body }, sizes, changes) => {
        for (const [place, value] of changes) body[place % body.length] = value;
        const bytes = Buffer.concat([header, body]);
        const scan = scanChoices(chunksOf(header, body, sizes));
        if (scan) expect(await outcome(bytes, [scan])).toEqual(await outcome(bytes, undefined));
      }),
      { numRuns: 500 },
    );
  });

  it('gives the same from any number of parts', async () => {
    const path = join(mkdtempSync(join(tmpdir(), 'avantan-test-')), 'choices.csv');
    await fc.assert(
      fc.asyncProperty(plainFile, fc.integer({ min: 1, max: 9 }), async ({ header, body }, parts) => {
        const bytes = Buffer.concat([header, body]);
        writeFileSync(path, bytes);
        const scans = Array.from({ length: parts }, (_, part) => scanFile({ path, part, parts })!);
        expect(await outcome(bytes, scans)).toEqual(await outcome(bytes, undefined));
      }),
    );
    rmSync(dirname(path), { recursive: true });
  });

  it('goes on when its table of moves fills', () => {
    const ids = Array.from({ length: 40_000 }, (_, index) => String(250310000000 + index));
    const body = Buffer.from(ids.map((id) => `${id},1,P1\n`).join(''));
    const scan = scanChoices(chunksOf(Buffer.from('applicant,preference,programme\n'), body, [50_000]))!;
    const applicants = scan.pages.flatMap((page) => [...page.runs].filter((_, at) => at % 3 === 0));
    expect(applicants.map((number) => scan.texts[0]![number])).toEqual(ids);
  });
});
