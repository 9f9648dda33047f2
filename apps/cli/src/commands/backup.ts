import { Command } from 'commander';
import { dataOption } from '../options';

export function backupCommand(): Command {
  return new Command('backup')
    .description('write all that the store holds to one file; the platform can keep running')
    .addOption(dataOption())
    .requiredOption('--out <file>', 'the backup to write')
    .addHelpText('after', '\nIt reads DATABASE_URL if that is set.\n\nExample:\n  avantan backup --out avantan.backup')
    .action(async ({ data, out }: { data: string; out: string }) => {
      const { backUp } = await import('../maintenance/backups');
      console.log(await backUp(data, out));
    });
}
