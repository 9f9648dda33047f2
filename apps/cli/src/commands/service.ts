import { Argument, Command } from 'commander';
import { type ServiceName, SERVICES } from '../platform/service-names';

const HELP = `
It is set up by the environment, and any number of copies can run.
  All three:     DATABASE_URL; KAFKA_BROKERS and REDIS_URL if you use them; AVANTAN_MONITOR_PORT
  applications:  AVANTAN_TOKEN_KEY; PORT (4001) and AVANTAN_HOST
  gateway:       AVANTAN_TOKEN_KEY, AVANTAN_APPLICATIONS_URL; PORT (4000) and AVANTAN_HOST

Example:
  DATABASE_URL=postgres://avantan@db/avantan avantan service allocation-worker`;

export function serviceCommand(): Command {
  return new Command('service')
    .description('run one of the three services alone')
    .addArgument(new Argument('<name>').choices(SERVICES))
    .addHelpText('after', HELP)
    .action(async (name: ServiceName) => {
      process.env.AVANTAN_SERVICE = name;
      process.env.NODE_ENV ??= 'production';
      await import(new URL(`${name}.js`, import.meta.url).href);
    });
}
