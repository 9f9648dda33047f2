import { posix } from 'node:path';
import { FileFault } from '../file-fault';
import { overLimit } from '../limits';
import { type Archive, damaged, USE_CSV } from './archive';
import { type NumberFormat, numberFormat } from './number-format';
import { walkXml } from './walk-xml';

/** These bound the memory that a small archive can claim. */
const MOST_TEXTS = 10_000_000;
const MOST_CHARACTERS = 250_000_000;
const MOST_STYLES = 100_000;

const NEEDED_KINDS = ['officeDocument', 'worksheet', 'sharedStrings', 'styles'];

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** What the sheets of a workbook share. */
export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  readonly texts: readonly string[];
  /** By a cell's style. */
  readonly formats: readonly NumberFormat[];
  readonly countsFrom1904: boolean;
}

interface Link {
  readonly id: string;
  readonly kind: string;
  readonly path: string;
}

export async function openWorkbook(archive: Archive): Promise<Workbook> {
  const main = (await linksOf(archive, '')).find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!/workbook\d*\.xml$/i.test(main) || !archive.has(main))
    throw new FileFault(
      'this is an archive or a document, but not an .xlsx workbook. Save its table as .xlsx or as "CSV UTF-8".',
    );
  const links = await linksOf(archive, main);
  const pathOf = (wanted: string): string | undefined => links.find(({ kind }) => kind === wanted)?.path;

  const unnamed = new Map(links.filter(({ kind }) => kind === 'worksheet').map(({ id, path }) => [id, path]));
  const sheets = new Map<string, Sheet>();
  let countsFrom1904 = false;
  await walkXml(archive.text(main), {
    open(name, attributes) {
      if (name === 'workbookPr') countsFrom1904 ||= ['1', 'true'].includes(attributes['date1904'] ?? '');
      if (name !== 'sheet') return;
      const path = unnamed.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
      const isHidden = (attributes['state'] ?? 'visible') !== 'visible';
      if (path) sheets.set(path.toLowerCase(), { name: attributes['name'] ?? '', path, isHidden });
    },
  });
  if (sheets.size === 0) throw damaged();
  const [texts, formats] = [
    await textsIn(archive, pathOf('sharedStrings')),
    await formatsIn(archive, pathOf('styles')),
  ];
  return { archive, sheets: [...sheets.values()], texts, formats, countsFrom1904 };
}

async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const links = new Map<string, Link>();
  if (!archive.has(list)) return [];
  await walkXml(archive.text(list), {
    open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
      const path = posix.resolve('/', folder, target).slice(1);
      const kind = posix.basename(type);
      if (name !== 'Relationship' || !NEEDED_KINDS.includes(kind)) return;
      if (!archive.has(path)) throw damaged();
      links.set(path.toLowerCase(), { id, kind, path });
    },
  });
  return [...links.values()];
}

async function textsIn(archive: Archive, path: string | undefined): Promise<string[]> {
  const texts: string[] = [];
  let [current, characters, isPhonetic] = ['', 0, false];
  if (path === undefined) return texts;
  await walkXml(archive.text(path), {
    open: (name) => void (isPhonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 'rPh') isPhonetic = false;
      if (name === 't' && !isPhonetic) {
        current += text;
        if ((characters += text.length) > MOST_CHARACTERS) throw tooMany(MOST_CHARACTERS, 'character');
      }
      if (name !== 'si') return;
      if (texts.push(unescapeText(current)) > MOST_TEXTS) throw tooMany(MOST_TEXTS, 'text');
      current = '';
    },
  });
  return texts;
}

async function formatsIn(archive: Archive, path: string | undefined): Promise<NumberFormat[]> {
  const own = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = '';
  if (path === undefined) return formats;
  await walkXml(archive.text(path), {
    open(name, attributes) {
      const id = Number(attributes['numFmtId']);
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      if (name === 'numFmt' && section === 'numFmts') own.set(id, numberFormat(id, attributes['formatCode']));
      if (name === 'xf' && section === 'cellXfs') formats.push(own.get(id) ?? numberFormat(id));
      if (own.size + formats.length > MOST_STYLES) throw tooMany(MOST_STYLES, 'style');
    },
    close: (name) => void (name === section && (section = '')),
  });
  return formats;
}

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function tooMany(most: number, noun: string): FileFault {
  return new FileFault(`this workbook is ${overLimit(most, noun)}. ${USE_CSV}`);
}
