import { Command } from 'commander';
import { dataOption } from '../options';

export function refillCommand(): Command {
  return new Command('refill')
    .description("replace Kafka's log from the store, and send the allotment events again")
    .addOption(dataOption())
    .option('--counselling <id>', 'only this one')
    .addHelpText(
      'after',
      '\nIt needs KAFKA_BROKERS, and uses DATABASE_URL if that is set.\n\nExample:\n  avantan refill --counselling btech',
    )
    .action(async ({ data, counselling }: { data: string; counselling?: string }) => {
      const { refill } = await import('../maintenance/repairs');
      await refill(data, counselling);
    });
}
