import { Command } from 'commander';
import type { EraseOptions } from '../maintenance/erase-people';
import { dataOption } from '../options';

export function eraseCommand(): Command {
  return new Command('erase')
    .description("delete applicants' names and contacts, and what officers and applicants wrote")
    .addOption(dataOption())
    .requiredOption('--counselling <id>', 'whose roll')
    .option('--applicant <id>', 'only this applicant')
    .option('--yes', 'do it; without this, it only says what would go')
    .addHelpText(
      'after',
      '\nSeats, lists and results stay. Earlier backups keep what it deletes. It uses DATABASE_URL if that is set.' +
        '\n\nExample:\n  avantan erase --counselling demo --applicant A0001 --yes',
    )
    .action(async (options: EraseOptions) => {
      const { erasePeople } = await import('../maintenance/erase-people');
      console.log(await erasePeople(options));
    });
}
