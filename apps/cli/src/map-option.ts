import { existsSync } from 'node:fs';
import { readMap } from '@avantan/market-files';
import { fileSource, type Mapping } from '@avantan/tables';
import type { Command } from 'commander';
import { repeated } from './options';
import { printWarnings } from './terminal';

export interface MapOptions {
  readonly map?: Mapping;
}

/** The action finds the map read, and the rules that came to nothing are warned of after it. */
export function withMapOption(command: Command): Command {
  return command
    .option(
      '--map <rule>',
      'what a column or a value means, as in "Gender=Female is type:women", or a file of such rules; repeat it',
      repeated,
    )
    .hook('preAction', async () => {
      const { map } = command.opts<{ map?: string[] }>();
      const isRule = (text: string): boolean => /[=\s]/.test(text) && !existsSync(text);
      if (map)
        command.setOptionValue('map', await readMap(map.map((text) => (isRule(text) ? text : fileSource(text)))));
    })
    .hook('postAction', () => printWarnings(command.opts<MapOptions>().map?.takeIdle() ?? []));
}
