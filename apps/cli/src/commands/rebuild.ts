import { Command } from 'commander';
import { dataOption } from '../options';

export function rebuildCommand(): Command {
  return new Command('rebuild')
    .description('make the projections anew from the events; the platform can keep running')
    .addOption(dataOption())
    .option('--counselling <id>', 'only this one')
    .addHelpText('after', '\nIt uses DATABASE_URL if that is set.\n\nExample:\n  avantan rebuild --counselling btech')
    .action(async ({ data, counselling }: { data: string; counselling?: string }) => {
      const { rebuild } = await import('../maintenance/repairs');
      await rebuild(data, counselling);
    });
}
