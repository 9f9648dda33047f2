import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { quote } from '@avantan/market';
import { LONGEST_ROW } from '../limits';

const RESAVE = 'Save the file as "CSV UTF-8".';

/** Bytes that are not text in an encoding that we read. All the text before them has been given. */
export class EncodingError extends Error {}

/** As much of some bytes as is text, and what is wrong with the rest. */
interface Decoded {
  readonly text: string;
  readonly fault?: string;
}

/** Takes a file's chunks in order, and then undefined. */
type Decoder = (chunk?: Buffer) => Decoded;

/** Reads UTF-8, UTF-16 or Windows-1252. The first chunk must have the file's first few lines. */
export async function* decode(chunks: AsyncIterable<Buffer>, warn: (warning: string) => void): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= utf16Decoder(chunk) ?? eightBitDecoder(warn);
    yield* upToFault(decoder(chunk));
  }
  if (decoder) yield* upToFault(decoder());
}

function* upToFault({ text, fault }: Decoded): Generator<string> {
  const zero = text.indexOf('\0');
  yield zero < 0 ? text : text.slice(0, zero);
  if (zero >= 0) throw new EncodingError(`this line has a zero byte, so it is not UTF-8 text. ${RESAVE}`);
  if (fault) throw new EncodingError(`${fault} ${RESAVE}`);
}

/** With no byte-order mark, UTF-16 shows in a header's plain letters, each of which has a zero byte beside it. */
function utf16Decoder(start: Buffer): Decoder | undefined {
  const signs = start.toString('latin1', 0, 8);
  const isLittle = /^(?:\xff\xfe|(?:[^\0]\0){4})/.test(signs);
  if (!isLittle && !/^(?:\xfe\xff|(?:\0[^\0]){4})/.test(signs)) return undefined;
  const decoder = new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be');
  return (chunk) => {
    const text = decoder.decode(chunk, { stream: chunk !== undefined });
    const broken = text.indexOf('\ufffd');
    return broken < 0 ? { text } : { text: text.slice(0, broken), fault: 'this line has a broken character.' };
  };
}

const BEYOND_ASCII = /[\x80-\xff]+/g;

/** Western text has its accents one or two at a time. A whole word of such bytes is another script. */
const LONGEST_WESTERN_RUN = 3;

/** The first bytes beyond ASCII decide between UTF-8 and Windows-1252, and the rest of the file must agree. */
function eightBitDecoder(warn: (warning: string) => void): Decoder {
  const western = new TextDecoder('windows-1252');
  let isWestern: boolean | undefined;
  let carried: Buffer = Buffer.of();

  // Unless it streams, Node.js 20 takes this encoding for Latin-1, and loses dashes and curly quotation marks.
  const textOf = (bytes: Buffer): string => (isWestern ? western.decode(bytes, { stream: true }) : bytes.toString());

  return (chunk) => {
    const all = carried.length === 0 && chunk ? chunk : Buffer.concat(chunk ? [carried, chunk] : [carried]);
    const bytes = chunk ? all.subarray(0, endOfLastAscii(all)) : all;
    carried = Buffer.from(all.subarray(bytes.length));
    if (isAscii(bytes)) return { text: bytes.toString('latin1') };
    if (!isWestern && isUtf8(bytes)) {
      isWestern = false;
      return { text: bytes.toString() };
    }
    for (const { index, 0: run } of bytes.toString('latin1').matchAll(BEYOND_ASCII)) {
      const isUnicode = isUtf8(bytes.subarray(index, index + run.length));
      const isFirst = isWestern === undefined;
      isWestern ??= !isUnicode;
      if (isWestern === isUnicode || (isWestern && run.length > LONGEST_WESTERN_RUN)) {
        const fault = isUnicode
          ? 'this line is UTF-8 text, and an earlier one is not.'
          : 'this line is not UTF-8 text.';
        return { text: textOf(bytes.subarray(0, index)), fault };
      }
      if (isFirst && isWestern) {
        const sample = textOf(bytes.subarray(Math.max(0, index - 12), index + 12));
        warn(
          `it is not UTF-8, so it was read as Windows-1252: ${quote(sample)}. If that looks wrong, s${RESAVE.slice(1)}`,
        );
      }
    }
    return { text: textOf(bytes) };
  };
}

/** A cut after an ASCII byte splits no character. Bytes with none among them wait, until they are too long for a row. */
function endOfLastAscii(bytes: Buffer): number {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1]! >= 0x80) end--;
  return bytes.length - end > 4 * LONGEST_ROW ? bytes.length : end;
}
