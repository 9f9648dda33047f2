import { StringDecoder } from 'node:string_decoder';

/** The lines of UTF-8 bytes. From Node.js 24, `readline` also ends one at U+2028, which JSON can have inside a text. */
export async function* linesIn(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new StringDecoder();
  let rest = '';
  for await (const chunk of bytes) {
    const [first, ...more] = decoder.write(chunk).split('\n');
    const lines = [rest + first!, ...more];
    rest = lines.pop()!;
    yield* lines;
  }
  rest += decoder.end();
  if (rest) yield rest;
}
