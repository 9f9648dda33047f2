import { Readable } from 'node:stream';
import { linesIn } from './lines';

it.each([1, 2, 5, 100])('ends a line at a line feed alone, in chunks of %i bytes', async (size) => {
  const lines = ['आ\u2028शा', '', 'a\rb\u2029c\u0085', 'last'];
  const bytes = Buffer.from(lines.join('\n'));
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
  expect(await Readable.from(linesIn(Readable.from(chunks))).toArray()).toEqual(lines);
});
