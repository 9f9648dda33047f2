// The yardstick: one thread reads a file and counts its cells.
import { openSync, readSync } from 'node:fs';

const chunk = new Uint8Array(1 << 20);

function cellsIn(length: number): number {
  let cells = 0;
  for (let at = 0; at < length; at++) if (chunk[at] === 0x2c || chunk[at] === 0x0a) cells++;
  return cells;
}

const file = openSync(process.argv[2]!, 'r');
let total = 0;
for (let length = readSync(file, chunk); length > 0; length = readSync(file, chunk)) total += cellsIn(length);
console.log(total);
