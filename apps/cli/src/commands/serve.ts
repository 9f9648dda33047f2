import { Command, Option } from 'commander';
import { dataOption, wholeNumber } from '../options';
import type { ServeOptions } from '../platform/serve';

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the whole platform, until Ctrl-C')
    .addOption(dataOption())
    .addOption(
      new Option('--port <n>', 'the port; 0 takes any free one')
        .env('PORT')
        .argParser(wholeNumber(0, 65535))
        .default(4000),
    )
    .addOption(new Option('--host <address>', 'the address to listen on').env('AVANTAN_HOST').default('127.0.0.1'))
    .option('--demo', 'add a generated counselling to an empty data folder')
    .addHelpText(
      'after',
      '\nDATABASE_URL, KAFKA_BROKERS and REDIS_URL each select a server of your own.\nSMTP_URL with AVANTAN_MAIL_FROM, or AVANTAN_SMS_URL with AVANTAN_SMS_SECRET, sends applicants messages.\n\nExample:\n  avantan serve --demo',
    )
    .action(async (options: ServeOptions) => {
      // Loaded here, so that the file commands start without the platform.
      const { serve } = await import('../platform/serve');
      await serve(options);
    });
}
