import { Command } from 'commander';
import { dataOption } from '../options';

export function mendCommand(): Command {
  return new Command('mend')
    .description('fill the gaps that a database which came back behind has left in a history')
    .addOption(dataOption())
    .option('--check', 'only say what it would do')
    .addHelpText(
      'after',
      '\nIt uses DATABASE_URL and KAFKA_BROKERS if they are set. Make a backup first.\n\nExample:\n  avantan mend --check',
    )
    .action(async ({ data, check }: { data: string; check?: boolean }) => {
      const { mend } = await import('../maintenance/mend-histories');
      await mend(data, check ?? false);
    });
}
