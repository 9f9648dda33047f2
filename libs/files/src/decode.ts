import { TextDecoder } from 'node:util';

/** Bytes that are not text in an encoding that we read. */
export class EncodingError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

const RESAVE = 'Save the file as "CSV UTF-8".';

/** UTF-8, or UTF-16 where a byte-order mark says so. Guessing any other encoding could change an id unseen. */
export async function* decode(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let line = 1;
  const fail = (text: string, at: number, what: string): never => {
    throw new EncodingError(`${what} ${RESAVE}`, line + lineFeedsIn(text.slice(0, Math.max(0, at))));
  };
  const next = (chunk?: Uint8Array): string => {
    let text: string;
    try {
      text = decoder?.decode(chunk, { stream: chunk !== undefined }) ?? '';
    } catch {
      // A chunk can begin inside a character, so the search starts after that character's end.
      const lenient = new TextDecoder().decode(chunk).replace(/^\uFFFD{1,3}/, '');
      return fail(lenient, lenient.indexOf('\uFFFD'), 'this line is not UTF-8 text.');
    }
    if (text.includes('\0')) fail(text, text.indexOf('\0'), 'this line has a zero byte, so it is not UTF-8 text.');
    line += lineFeedsIn(text);
    return text;
  };

  for await (const chunk of chunks) {
    if (!decoder && startsWith(chunk, 0x50, 0x4b, 3, 4)) fail('', 0, 'this is a workbook or an archive, not CSV.');
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    yield next(chunk);
  }
  yield next();
}

function encodingOf(start: Uint8Array): string {
  return startsWith(start, 0xff, 0xfe) ? 'utf-16le' : startsWith(start, 0xfe, 0xff) ? 'utf-16be' : 'utf-8';
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, at) => bytes[at] === byte);
}

export function lineFeedsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
