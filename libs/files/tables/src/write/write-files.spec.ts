import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { problemsOf } from '../testing/text-files';
import { writeFiles } from './write-files';

function* failing(): Generator<string> {
  yield 'half';
  throw new Error('broken');
}

describe('writing files', () => {
  let folder: string;
  beforeEach(async () => (folder = await mkdtemp(join(tmpdir(), 'avantan-'))));
  afterEach(() => rm(folder, { recursive: true }));

  it('makes the folder, and leaves only the files', async () => {
    await writeFiles(join(folder, 'a/b'), { 'x.csv': ['1', '2'] });
    expect(await readdir(join(folder, 'a/b'))).toEqual(['x.csv']);
    expect(await readFile(join(folder, 'a/b/x.csv'), 'utf8')).toBe('12');
  });

  it('leaves not even a new folder when a later file fails', async () => {
    await expect(writeFiles(join(folder, 'a/b'), { 'x.csv': ['1'], 'y.csv': failing() })).rejects.toThrow('broken');
    expect(await readdir(folder)).toEqual([]);
  });

  it('keeps an earlier result when the new one fails', async () => {
    await writeFile(join(folder, 'x.csv'), 'earlier');
    await expect(writeFiles(folder, { 'x.csv': ['1'], 'y.csv': failing() })).rejects.toThrow('broken');
    expect(await readdir(folder)).toEqual(['x.csv']);
    expect(await readFile(join(folder, 'x.csv'), 'utf8')).toBe('earlier');
  });

  it('leaves nothing when interrupted', async () => {
    await expect(writeFiles(folder, { 'x.csv': ['1'] }, AbortSignal.abort())).rejects.toThrow('aborted');
    expect(await readdir(folder)).toEqual([]);
  });

  it('moves no file if a folder is in the way of one', async () => {
    await mkdir(join(folder, 'y.csv'));
    expect(await problemsOf(writeFiles(folder, { 'x.csv': ['1'], 'y.csv': ['2'] }))).toEqual([
      `${join(folder, 'y.csv')}: is a folder, so the file cannot go there. Choose another place.`,
    ]);
    expect(await readdir(folder)).toEqual(['y.csv']);
  });
});
