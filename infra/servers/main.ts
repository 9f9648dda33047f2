import { Argument, Command, Option } from 'commander';
import { Daemon } from './daemon';
import { startKafka } from './kafka';
import { type BrokerChoices, brokerName } from './kafka-brokers';
import { kafkaClassPath } from './kafka-jars';
import { startPostgres } from './postgres';
import { startRedis } from './redis';
import { loadSetup, type Ports } from './setup';

const SERVERS = { postgres: startPostgres, redis: startRedis };
const NAMES = ['postgres', 'redis', 'kafka'];
const BROKERS = ['kafka1', 'kafka2', 'kafka3'];

const servers = (): Argument =>
  new Argument('[servers...]', 'all, if none is named; kafka is every broker')
    .choices([...NAMES, ...BROKERS])
    .default(NAMES);
const brokersIn = (names: string[]): number[] =>
  BROKERS.flatMap((name, index) => (names.includes(name) ? [index + 1] : []));
const othersIn = (names: string[]): (keyof typeof SERVERS)[] =>
  names.filter((name): name is keyof typeof SERVERS => name in SERVERS);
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
  .addOption(
    new Option('--kafka-brokers <n>', 'three keep three copies, and survive the loss of one').choices(['1', '3']),
  )
  .option('--kafka-advertised-ports <n,n,n>', 'of proxies in front of the brokers', (list) =>
    list.split(',').map(Number),
  )
  .action(async (names: string[], options: Partial<Ports> & BrokerChoices & { dir: string }) => {
    const setup = await loadSetup(options.dir, options);
    const starts = othersIn(names).map((name) => SERVERS[name](setup, new Daemon(setup.folder, name)));
    if (starts.length < names.length)
      starts.push(startKafka(setup, options, names.includes('kafka') ? [] : brokersIn(names)));
    const variables = await Promise.all(starts);
    console.log(variables.join('\n'));
  });

program
  .command('stop')
  .addArgument(servers())
  .requiredOption('--dir <folder>')
  .option('--kill', 'with SIGKILL')
  .action(async (names: string[], { dir, kill }: { dir: string; kill?: boolean }) => {
    const daemons = [...othersIn(names), ...brokersIn(names.includes('kafka') ? BROKERS : names).map(brokerName)];
    await Promise.all(
      daemons.map((name) => new Daemon(dir, name).stop(kill ? 'SIGKILL' : name === 'postgres' ? 'SIGINT' : 'SIGTERM')),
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
