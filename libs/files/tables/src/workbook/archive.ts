import { crc32 } from 'node:zlib';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';
import { FileFault } from '../file-fault';
import {
  LARGEST_UNPACKED,
  LARGEST_WORKBOOK,
  MOST_WORKBOOK_PARTS,
  overLimit,
  sizeInWords,
  TIGHTEST_PACKING,
} from '../limits';

export const USE_CSV = 'Save the sheet as "CSV UTF-8".';

export function damaged(): FileFault {
  return new FileFault('this workbook is damaged or cut short. Open it in a spreadsheet, and save it again.');
}

/** The parts of a workbook. Nothing is unpacked before it is read, and no part can unpack to more than it declares. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: ReadonlyMap<string, Entry>,
  ) {}

  static async open(chunks: AsyncIterable<Buffer>): Promise<Archive> {
    const pieces: Buffer[] = [];
    let size = 0;
    for await (const chunk of chunks) {
      if ((size += chunk.length) > LARGEST_WORKBOOK)
        throw new FileFault(`this workbook is over the limit of ${sizeInWords(LARGEST_WORKBOOK)}. ${USE_CSV}`);
      pieces.push(chunk);
    }

    const parts = new Map<string, Entry>();
    let zip: ZipFile;
    try {
      zip = await fromBufferPromise(Buffer.concat(pieces), { validateEntrySizes: true });
      if (zip.entryCount <= MOST_WORKBOOK_PARTS)
        for await (const entry of zip.eachEntry()) parts.set(entry.fileName.toLowerCase(), entry);
    } catch {
      throw damaged();
    }
    if (zip.entryCount > MOST_WORKBOOK_PARTS)
      throw new FileFault(`this workbook is ${overLimit(MOST_WORKBOOK_PARTS, 'part')}. ${USE_CSV}`);
    const unpacked = [...parts.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (unpacked > LARGEST_UNPACKED)
      throw new FileFault(`unpacked, this workbook is over the limit of ${sizeInWords(LARGEST_UNPACKED)}. ${USE_CSV}`);
    if (unpacked > Math.max(TIGHTEST_PACKING.over, TIGHTEST_PACKING.times * size))
      throw new FileFault(
        `unpacked, this workbook is over the limit of ${TIGHTEST_PACKING.times} times its size. ${USE_CSV}`,
      );
    return new Archive(zip, parts);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  async *text(path: string): AsyncGenerator<string> {
    const decoder = new TextDecoder('utf-8', { fatal: true });
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw damaged();
    let checksum = 0;
    try {
      for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum);
        yield decoder.decode(chunk, { stream: true });
      }
    } catch {
      throw damaged();
    }
    if (checksum !== entry.crc32) throw damaged();
  }
}
