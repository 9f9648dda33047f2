import { Command } from 'commander';
import { dataOption } from '../options';

export function restoreCommand(): Command {
  return new Command('restore')
    .description('load a backup into an empty data folder or database')
    .argument('<file>', 'a file that "avantan backup" wrote')
    .addOption(dataOption())
    .addHelpText(
      'after',
      '\nIt writes to DATABASE_URL if that is set.\n\nExample:\n  avantan restore avantan.backup --data restored',
    )
    .action(async (file: string, { data }: { data: string }) => {
      const { restore } = await import('../maintenance/backups');
      console.log(await restore(data, file));
    });
}
