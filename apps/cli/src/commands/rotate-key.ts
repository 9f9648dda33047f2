import { Command, Option } from 'commander';
import { dataOption } from '../options';

interface Options {
  readonly data: string;
  readonly keepOld?: boolean;
  readonly signing?: boolean;
}

export function rotateKeyCommand(): Command {
  return new Command('rotate-key')
    .description("replace the data folder's token key, or its signing key")
    .addOption(dataOption())
    .option('--keep-old', 'go on taking the tokens of the key that is replaced')
    .addOption(
      new Option('--signing', 'replace the key of receipts, statements and letters instead').conflicts('keepOld'),
    )
    .addHelpText('after', '\nExamples:\n  avantan rotate-key --keep-old\n  avantan rotate-key --signing')
    .action((options: Options) => (options.signing ? rotateSigning(options) : rotateTokens(options)));
}

async function rotateTokens({ data, keepOld = false }: Options): Promise<void> {
  const { oldTokenKeyFile, rotateTokenKey } = await import('../platform/secrets');
  await rotateTokenKey(data, keepOld);
  const earlier = keepOld
    ? `stay good until you delete ${oldTokenKeyFile(data)} and restart again`
    : 'are then refused';
  console.log(`${data} has a new key. Restart "avantan serve" to use it. Earlier tokens ${earlier}.`);
}

async function rotateSigning({ data }: Options): Promise<void> {
  await (await import('../platform/signing-key')).rotateSigningKey(data);
  console.log(
    `${data} has a new signing key. Restart "avantan serve" to use it. All that the old one signed stays good.`,
  );
}
