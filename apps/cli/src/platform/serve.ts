import { once } from 'node:events';
import { Tokens } from '@avantan/access';
import { EmbeddedPostgres } from '@avantan/embedded-postgres';
import { Demo } from '../demo/demo';
import { lockFolder } from './folder-lock';
import { invitation } from './invitation';
import { demoMailFolder, hasChannel } from './mail';
import { ServiceProcess } from './service-process';
import { Supervisor } from './supervisor';
import { signingKey, warnOfLostKey } from './signing-key';
import { makePrivateFolder, oldTokenKey, postgresPassword, tokenKey } from './secrets';

export interface ServeOptions {
  readonly data: string;
  readonly host: string;
  readonly port: number;
  readonly demo?: boolean;
}

const ANY_INNER_PORT = { PORT: '0', AVANTAN_HOST: '127.0.0.1' };

/** Runs the whole platform until a signal ends it. */
export async function serve(options: ServeOptions): Promise<void> {
  const ending = new AbortController();
  let failure: Error | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => ending.abort());
  const ended = once(ending.signal, 'abort');
  const supervisor = new Supervisor((error) => {
    failure = error;
    ending.abort();
  });

  await makePrivateFolder(options.data);
  const unlock = process.env.DATABASE_URL ? undefined : lockFolder(options.data);
  console.error(`Starting, with the data folder ${options.data} …`);
  const starting = start(supervisor, options, ending.signal);
  try {
    await Promise.race([starting.then(() => ended), ended]);
  } finally {
    await supervisor.stop();
    await starting.catch(() => undefined);
    unlock?.();
  }
  if (failure) throw failure;
}

async function start(
  supervisor: Supervisor,
  { data, host, port, demo }: ServeOptions,
  signal: AbortSignal,
): Promise<void> {
  const key = await tokenKey(data);
  const tokens = new Tokens(key);
  const signing = await signingKey(data);
  const env = {
    DATABASE_URL: process.env.DATABASE_URL || (await startPostgres(supervisor, data)),
    AVANTAN_TOKEN_KEY: key,
    AVANTAN_OLD_TOKEN_KEY: await oldTokenKey(data),
    AVANTAN_SIGNING_KEY: signing.secret,
    LOG_LEVEL: process.env.LOG_LEVEL || (demo ? 'warn' : 'info'),
  };
  const [applications] = await Promise.all([
    supervisor.add(new ServiceProcess('applications', { ...env, ...ANY_INNER_PORT })),
    supervisor.add(new ServiceProcess('allocation-worker', { ...env, ...ANY_INNER_PORT })),
  ]);
  if (signing.isNew) await warnOfLostKey(data, env.DATABASE_URL);
  const startGateway = (address: NodeJS.ProcessEnv): Promise<ServiceProcess> =>
    supervisor.add(new ServiceProcess('gateway', { ...env, ...address, AVANTAN_APPLICATIONS_URL: applications.url }));

  let welcome: ((url: string) => string) | undefined;
  if (demo) {
    // The demo is set up behind a gateway of its own, so that whoever reaches the real one finds it whole.
    const backstage = await startGateway(ANY_INNER_PORT);
    welcome = await new Demo(backstage.url, tokens, signal).prepare();
    await supervisor.remove(backstage);
  } else welcome = await invitation(env.DATABASE_URL);
  const { url } = await startGateway({ PORT: String(port), AVANTAN_HOST: host });
  const demoMail = demo ? await demoMailFolder(data, env.DATABASE_URL) : undefined;
  if (demoMail || hasChannel()) {
    const own = { AVANTAN_PUBLIC_URL: process.env.AVANTAN_PUBLIC_URL || url, AVANTAN_DEMO_MAIL: demoMail ?? '' };
    await supervisor.add(new ServiceProcess('notifier', { ...env, ...ANY_INNER_PORT, ...own }));
  }
  const serving = `Avantan is serving at ${url} (GraphQL at /graphql, GraphiQL at /graphiql). Ctrl-C stops it.`;
  const mail =
    demoMail && `\nThe demo sends no mail. It writes messages to ${demoMail}, and prints sign-in codes here.\n`;
  // Scripts read the address from the first line, or from the demo's last.
  const lines = demo ? [welcome?.(url), mail, serving] : [serving, welcome?.(url)];
  console.log(lines.filter(Boolean).join('\n'));
}

async function startPostgres(supervisor: Supervisor, data: string): Promise<string> {
  const postgres = await EmbeddedPostgres.prepare(data, await postgresPassword(data));
  return (await supervisor.add(postgres)).url;
}
