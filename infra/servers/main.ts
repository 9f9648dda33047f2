import { Argument, Command } from 'commander';
import { Daemon } from './daemon';
import { startKafka } from './kafka';
import { kafkaClassPath } from './kafka-jars';
import { startPostgres } from './postgres';
import { startRedis } from './redis';
import { loadSetup, type Ports } from './setup';

const SERVERS = { postgres: startPostgres, redis: startRedis, kafka: startKafka };

type Name = keyof typeof SERVERS;

const NAMES = Object.keys(SERVERS) as Name[];
const servers = (): Argument =>
  new Argument('[servers...]', 'all three, if none is named').choices(NAMES).default(NAMES);
const program = new Command('infra/servers.sh').description('Kafka, Redis and PostgreSQL on loopback, with no Docker.');

program
  .command('start')
  .description('start what is not running, and print the variables that point Avantan to it')
  .addArgument(servers())
  .requiredOption('--dir <folder>', "for the servers' data, logs and password")
  .option('--postgres-port <n>', 'a port that is left out is the same as last time, or else any free one', Number)
  .option('--redis-port <n>', '', Number)
  .option('--kafka-port <n>', '', Number)
  .option('--kafka-controller-port <n>', '', Number)
  .option('--kafka-tls-port <n>', 'a listener with TLS and SASL', Number)
  .action(async (names: Name[], { dir, ...ports }: Partial<Ports> & { dir: string }) => {
    const setup = await loadSetup(dir, ports);
    const variables = await Promise.all(names.map((name) => SERVERS[name](setup, new Daemon(setup.folder, name))));
    console.log(variables.join('\n'));
  });

program
  .command('stop')
  .addArgument(servers())
  .requiredOption('--dir <folder>')
  .option('--kill', 'with SIGKILL')
  .action(async (names: Name[], { dir, kill }: { dir: string; kill?: boolean }) => {
    await Promise.all(
      names.map((name) => new Daemon(dir, name).stop(kill ? 'SIGKILL' : name === 'postgres' ? 'SIGINT' : 'SIGTERM')),
    );
  });

program
  .command('fetch')
  .description("fetch Kafka's jars now, and not on its first start")
  .action(() => void kafkaClassPath());

await program.parseAsync().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
