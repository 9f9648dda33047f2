import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LARGEST_NUMBER } from '@avantan/market';
import { resultRows } from '@avantan/market-files';
import { fileSource, fillFolder, tableContent } from '@avantan/tables';
import { Command } from 'commander';
import { interruptibly } from '../interruption';
import { wholeNumber } from '../options';
import { type ServerOptions, withServerOptions } from '../server-options';
import { endProgress, showProgress } from '../terminal';

interface Options extends ServerOptions {
  readonly round: number;
  readonly out: string;
  readonly anonymous?: boolean;
  readonly xlsx?: boolean;
}

export function exportCommand(): Command {
  return withServerOptions(new Command('export'))
    .description('write a published round as a bundle that "verify --bundle" can check')
    .requiredOption('--round <n>', "the round's number", wholeNumber(1, LARGEST_NUMBER))
    .requiredOption('--out <dir>', 'where to write the files')
    .option('--anonymous', "replace the applicants' ids")
    .option('--xlsx', 'also write the result as workbooks, for Excel')
    .addHelpText(
      'after',
      '\nExample:\n  avantan export --url http://127.0.0.1:4000 --token "$TOKEN" --counselling btech --round 1 --out round-1',
    )
    .action(run);
}

async function run({ url, token, counselling, round, out, anonymous = false, xlsx }: Options): Promise<void> {
  const [{ PlatformClient }, { unzip }] = await Promise.all([
    import('../platform/client'),
    import('../platform/unzip'),
  ]);
  let names: string[] = [];
  showProgress(`Exporting round ${round}`);
  await interruptibly((signal) =>
    fillFolder(out, async (draft) => {
      names = await unzip(await new PlatformClient(url, token, signal).export(counselling, round, anonymous), draft);
      for (const table of xlsx ? ['allotments', 'seat-status'] : []) {
        const rows = await resultRows(fileSource(join(draft, `${table}.csv`)));
        await writeFile(join(draft, `${table}.xlsx`), tableContent(table, rows, 'xlsx'), { signal });
        names.push(`${table}.xlsx`);
      }
    }),
  );
  endProgress();
  console.log(`Wrote ${names.join(', ')} to ${out}.`);
}
