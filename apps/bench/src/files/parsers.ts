import { join } from 'node:path';
import type { Bench } from '../bench';
import { type Figure, inSeconds } from '../figure';
import { DIST, runInTurns } from '../run-node';

export async function* parsers(bench: Bench): AsyncIterable<Figure> {
  const { choices } = await bench.workload();
  const split = (parser: string): string[] => [join(DIST, 'infra/split-cells.js'), parser, choices];
  const { scanner, ...libraries } = await runInTurns(
    {
      scanner: split('scanner'),
      'udsv, doing the same job': split('udsv-numbering'),
      'udsv, splitting only': split('udsv'),
      'papaparse, splitting only': split('papaparse'),
    },
    bench.options.turns,
  );
  for (const [name, { seconds, output }] of Object.entries(libraries)) {
    if (output !== scanner.output)
      throw new Error(`${name} counted ${output} rows, and the scanner ${scanner.output}.`);
    yield {
      what: `choices.csv: ${name} / the scanner`,
      ratio: seconds / scanner.seconds,
      target: { atLeast: 3 },
      detail: `${inSeconds(seconds)}, against ${inSeconds(scanner.seconds)}`,
    };
  }
}
