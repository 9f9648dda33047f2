import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileSource, Findings, type Source } from '@avantan/tables';
import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { readChoices } from './choices/choices-file';
import { readApplicants } from './roll/applicants-file';
import { readSeats } from './seats/seats-file';
import { readTexts } from './testing/read-texts';

const MB = 2 ** 20;
const many = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index));

describe('limits on a file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'avantan-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each([
    ['100 MB', 100 * MB, readSeats],
    ['1 GB', 1024 * MB, readApplicants],
    [
      '8 GB',
      8192 * MB,
      async (source: Source, findings: Findings) =>
        readChoices(source, [], (await readTexts({})).market.seats, findings),
    ],
  ])('refuses one over %s without reading it', async (words, size, read) => {
    const [path, findings] = [join(folder, 'sparse'), new Findings()];
    writeFileSync(path, 'applicant,preference,programme\n');
    truncateSync(path, size + 1);
    await read(fileSource(path, { name: 'f.csv' }), findings);
    expect(findings.problems.list()).toEqual([
      `f.csv: the file is over the limit of ${words}. Check that it is the right one.`,
    ]);
  });

  it.each([
    ['5,000,000', 'programme,category,seats', 501, readSeats],
    ['100,000,000', 'applicant,rank,category', 10_001, readApplicants],
  ])('stops a table at %s cells', async (words, header, line, read) => {
    const findings = new Findings();
    const rows = many(line, (index) => `x${index},${header.startsWith('applicant') ? '1,SC' : 'SC,1'}`);
    await read(textSource('f.csv', csv(`${header}${',remark'.repeat(9997)}`, ...rows)), findings);
    expect(findings.problems.list()).toEqual([
      expect.stringContaining(`f.csv:${line}: the file is over the limit of ${words} cells.`),
    ]);
  });
});

describe('limits on what a file holds', () => {
  const list = (length: number) => csv('applicant,preference,programme', ...many(length, (at) => `a,${at},P1`));
  const path = (depth: number) => many(depth, () => 't').join('/');
  const seatsWith = (types: string[]) => csv(['programme,category,seats', ...types].join(',reserve:'), 'P1,OPEN,1');

  it.each([
    ['10,000 choices', 10_000, (size: number) => ({ choices: list(size) })],
    ['8 levels', 8, (size: number) => ({ seats: seatsWith([path(size)]) })],
    ['8 levels', 8, (size: number) => ({ applicants: csv('applicant,rank,horizontal', `a,1,${path(size)}`) })],
    ['200 reserve columns', 200, (size: number) => ({ seats: seatsWith(many(size, (at) => `t${at}`)) })],
    [
      '200 rank columns',
      200,
      (size: number) => ({ applicants: `applicant,rank,${many(size - 1, (at) => `rank:${at}`)}` }),
    ],
    [
      '200 items',
      200,
      (size: number) => ({ applicants: csv('applicant,rank,tags', `a,1,${many(size, String).join(';')}`) }),
    ],
  ])('takes %s, and no more', async (words, most, texts) => {
    expect(await problemsOf(readTexts(texts(most)))).toEqual([]);
    expect(await problemsOf(readTexts(texts(most + 1)))).toEqual([
      expect.stringContaining(`over the limit of ${words}`),
    ]);
  });
});
