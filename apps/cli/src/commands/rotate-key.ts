import { Command } from 'commander';
import { dataOption } from '../options';

export function rotateKeyCommand(): Command {
  return new Command('rotate-key')
    .description("replace the data folder's token key")
    .addOption(dataOption())
    .option('--keep-old', 'go on taking the tokens of the key that is replaced')
    .addHelpText('after', '\nExample:\n  avantan rotate-key --keep-old')
    .action(async ({ data, keepOld = false }: { data: string; keepOld?: boolean }) => {
      const { oldTokenKeyFile, rotateTokenKey } = await import('../platform/secrets');
      await rotateTokenKey(data, keepOld);
      const earlier = keepOld
        ? `stay good until you delete ${oldTokenKeyFile(data)} and restart again`
        : 'are then refused';
      console.log(`${data} has a new key. Restart "avantan serve" to use it. Earlier tokens ${earlier}.`);
    });
}
