import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

it('is what `npm run generate` writes from the schema', () => {
  const printed = execFileSync(process.execPath, [join(__dirname, '../../generate-types.mjs'), '--print']);
  expect(readFileSync(join(__dirname, 'generated.ts'), 'utf8')).toBe(printed.toString());
});
