import { Argument, Command } from 'commander';
import { type ServiceName, SERVICES } from '../platform/service-names';

const HELP = `
It is set up by the environment, and any number of copies can run.
  All:           DATABASE_URL; KAFKA_BROKERS and REDIS_URL if you use them; AVANTAN_MONITOR_PORT
  applications:  AVANTAN_TOKEN_KEY; PORT (4001) and AVANTAN_HOST
  gateway:       AVANTAN_TOKEN_KEY, AVANTAN_APPLICATIONS_URL; PORT (4000) and AVANTAN_HOST
  notifier:      AVANTAN_TOKEN_KEY, AVANTAN_PUBLIC_URL; for email, SMTP_URL and AVANTAN_MAIL_FROM;
                 for SMS, AVANTAN_SMS_URL and AVANTAN_SMS_SECRET. It is optional.

Example:
  DATABASE_URL=postgres://avantan@db/avantan avantan service allocation-worker`;

export function serviceCommand(): Command {
  return new Command('service')
    .description('run one of the services alone')
    .addArgument(new Argument('<name>').choices(SERVICES))
    .addHelpText('after', HELP)
    .action(async (name: ServiceName) => {
      process.env.AVANTAN_SERVICE = name;
      process.env.NODE_ENV ??= 'production';
      await import(new URL(`${name}.js`, import.meta.url).href);
    });
}
