import { Readable } from 'node:stream';
import { InputError } from '@avantan/market';
import { decode, EncodingError } from '../csv/decode';
import type { Source } from '../source';
import { problemsIn } from './read-grid';

/** A small file of plain text, in any encoding that a table can have. Undefined if it has over `most` bytes. */
export async function readText(
  source: Source,
  most: number,
  warn: (warning: string) => void,
): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let [size, text] = [0, ''];
  const warnOfFile = (warning: string): void => warn(`${source.name}: ${asText(warning)}`);
  try {
    for await (const chunk of source.bytes()) {
      if ((size += chunk.length) > most) return undefined;
      chunks.push(chunk);
    }
    for await (const piece of decode(Readable.from([Buffer.concat(chunks)]), warnOfFile)) text += piece;
  } catch (error) {
    if (!(error instanceof EncodingError)) throw new InputError(problemsIn(error, source));
    throw new InputError([`${source.name}:${text.split('\n').length}: ${asText(error.message)}`]);
  }
  return text.replace(/^\ufeff/, '');
}

function asText(advice: string): string {
  return advice.replace('"CSV UTF-8"', 'plain text in UTF-8');
}
