import { describeWithServers, TestServers } from '@avantan/harness';
import { canBeFollowed, follow, succeed } from './docs/follow';
import { brokenLinks, staleMentions } from './docs/mentions';
import { type Example, PAGES } from './docs/pages';
import { Terminal } from './docs/terminal';

type Given = (terminal: Terminal) => Promise<unknown>;

const demo: Given = (terminal) => terminal.start('avantan serve --demo', /Open the portal as/);

const emptyDatabase: Given = async (terminal) => {
  const servers = new TestServers();
  terminal.atClose(() => servers.discard());
  terminal.standIns.set('postgres://…', (await servers.start('postgres')).env.DATABASE_URL!);
};

const typed =
  (script: string): Given =>
  (terminal) =>
    succeed(terminal, `set -e\n${script}`);

const DEVELOPMENT_SERVERS = 'docs/deployment.md: Servers for development';

/**
 * What a page takes its reader to have already. Its examples run in order in one terminal, but those under a heading
 * that is named here begin a new one.
 */
const GIVEN: Record<string, Given[]> = {
  'docs/api.md': [demo],
  'docs/checking.md': [
    typed(`m=examples/market
      avantan allocate --seats $m/seats.csv --applicants $m/applicants.csv --choices $m/choices.csv --out result`),
  ],
  'docs/checking.md: A published round': [demo],
  'docs/deployment.md: Each service alone': [emptyDatabase],
  'docs/deployment.md: Backup, restore and repair': [demo, emptyDatabase],
  [DEVELOPMENT_SERVERS]: [
    async (terminal) => terminal.atClose(() => terminal.run('infra/servers.sh stop --dir /tmp/servers')),
  ],
  'docs/messages.md': [demo],
  'docs/people.md': [demo],
  'docs/security.md': [demo, typed('LEAKED=$(avantan token --role service)')],
};

const walks = new Map<string, Example[]>();
for (const { path, examples } of PAGES) {
  let name = path;
  for (const example of examples.filter(canBeFollowed)) {
    if (`${path}: ${example.heading}` in GIVEN) name = `${path}: ${example.heading}`;
    walks.set(name, [...(walks.get(name) ?? []), example]);
  }
}

let terminal: Terminal;
beforeEach(async () => void (terminal = await Terminal.open()));
afterEach(() => terminal.close());

for (const [name, examples] of walks) {
  (name === DEVELOPMENT_SERVERS ? describeWithServers : describe)(name, () => {
    it('has examples that work as shown', async () => {
      for (const given of GIVEN[name] ?? []) await given(terminal);
      for (const example of examples) await follow(terminal, example);
    }, 300_000);
  });
}

it.each(PAGES)('$path names and links only what is there', async (page) => {
  expect([...(await staleMentions(page)), ...brokenLinks(page)]).toEqual([]);
});

describe('these checks', () => {
  it('prepare only for examples that the pages have', () => {
    expect([...walks.keys()]).toEqual(expect.arrayContaining(Object.keys(GIVEN)));
  });

  it.each([
    ['a flag that is gone', 'sh', 'true\navantan simulate --sets x\ntrue', /with status 2/],
    ['a refusal', 'sh', `echo '{"errors":[]}'`, /failed/],
    ['other output', 'console', '$ avantan --version\n0.0.1', /0\.0\.1/],
    ['another value', 'js', 'console.log(1 + 1); // 3', /toBe/],
    ['a server that ends', 'sh', 'avantan service none', /ended/],
    ['another host', 'sh', 'echo http://example.invalid', /only this machine/],
    ['a language that nothing runs', 'python', 'pass', /Nothing tries/],
  ])('fail on %s', async (_, language, text, message) => {
    await expect(follow(terminal, { language, text, heading: '', lead: '' })).rejects.toThrow(message);
  });

  it('see each kind of stale name', async () => {
    const mentions = [
      'avantan bakup',
      'avantan backup --to FILE',
      'docker compose run --rm gate token',
      'npm run gone',
      'npm run bench -- --gone',
      'npm test -- libs/engine',
      'npx nx test files',
      'libs/files/src',
    ];
    const links = ['gone.md', 'api.md#gone'];
    expect([...new Set(await staleMentions({ mentions, examples: [] }))]).toEqual(mentions);
    expect(brokenLinks({ path: 'docs/files.md', links })).toEqual(links);
  });
});
