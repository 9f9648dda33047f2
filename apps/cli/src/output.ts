import { realpath } from 'node:fs/promises';
import { basename, dirname, parse } from 'node:path';
import { InputError } from '@avantan/market';
import { type Rows, TABLE_FORMATS, tableContent, type TableFormat, writeFiles } from '@avantan/tables';
import { Option } from 'commander';
import { interruptibly } from './interruption';

export interface OutputOptions {
  readonly out: string;
  readonly format?: TableFormat;
}

const FOR_EXCEL = '\nExcel garbles letters beyond English in plain CSV. For it, add --format xlsx.';

export function formatOption(): Option {
  return new Option('--format <format>', 'plain CSV, CSV marked as UTF-8 for Excel, or a workbook').choices(
    TABLE_FORMATS,
  );
}

/** Writes a file for each table into the folder `out`. Returns what to tell the user. */
export async function writeTables(
  { out, format = 'csv' }: OutputOptions,
  tables: Readonly<Record<string, Rows>>,
): Promise<string> {
  const extension = format === 'xlsx' ? 'xlsx' : 'csv';
  const files = Object.entries(tables).map(([name, rows]) => [`${name}.${extension}`, rows] as const);
  const advice = await write(out, files, format);
  return `Wrote ${new Intl.ListFormat('en-GB').format(files.map(([name]) => name))} to ${out}.${advice}`;
}

/** Writes the file `out`, which was made from the file `input`. Returns what to tell the user. */
export async function writeTable({ out, format }: OutputOptions, rows: Rows, input: string): Promise<string> {
  if ((await realpath(out).catch(() => undefined)) === (await realpath(input).catch(() => input)))
    throw new InputError([`${out}: is the input itself, which would be lost. Give --out another name.`]);
  const named = /\.xlsx$/i.test(out) ? 'xlsx' : 'csv';
  if (format && (format === 'xlsx') !== (named === 'xlsx'))
    throw new InputError([
      `${out}: Excel goes by a file's name, and this does not fit --format ${format}. Change one of them.`,
    ]);
  return `Wrote ${out}.${await write(dirname(out), [[basename(out), rows]], format ?? named)}`;
}

async function write(
  folder: string,
  files: readonly (readonly [string, Rows])[],
  format: TableFormat,
): Promise<string> {
  let advice = '';
  async function* contentOf(file: string, rows: Rows): AsyncGenerator<string | Uint8Array> {
    for await (const piece of tableContent(parse(file).name, rows, format)) {
      if (format === 'csv' && Buffer.byteLength(piece) !== piece.length) advice = FOR_EXCEL;
      yield piece;
    }
  }
  const contents = Object.fromEntries(files.map(([file, rows]) => [file, contentOf(file, rows)]));
  await interruptibly((signal) => writeFiles(folder, contents, signal));
  return advice;
}
