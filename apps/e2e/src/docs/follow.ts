import { commandsIn } from './commands';
import type { Example } from './pages';
import type { Terminal } from './terminal';

/** These need Docker or a registry, or would run the tests or a benchmark. `mentions.ts` still checks what they name. */
const NOT_RUN = /^(?:\w+=\S+ )*(?:docker |npm (?:test|install|run bench)\b|npx )/;

/** Commands that go on until Ctrl-C, each with what it prints once it works. */
const LASTING: [RegExp, RegExp][] = [
  [/^npm start\b/, /Open the portal as/],
  [/avantan serve\b/, /is serving at .*\n/],
  [/avantan service\b/, /"msg":"started"/],
  [/admission-list\.js/, /^[1-9]\d* admitted/m],
];

/** curl exits with 0 whatever the answer. This is a refusal by GraphQL or by a file route. */
const REFUSAL = /"errors":|"code":|"statusCode":/;

const BY_LANGUAGE: Record<string, (terminal: Terminal, example: Example) => Promise<void>> = {
  sh: type,
  console: type,

  /** As an operator, unless the words before it name an applicant. */
  async graphql(terminal, { text, lead }) {
    const [, applicant] = /as applicant `(\w+)`/.exec(lead) ?? [];
    const role = applicant ? `applicant --counselling demo --applicant ${applicant}` : 'operator';
    const token = await succeed(terminal, `avantan token --role ${role}`);
    const response = await fetch(`${terminal.url}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query: text }),
    });
    const { data, errors } = (await response.json()) as any;
    expect(errors).toBeUndefined();
    expect(Object.values(data)).not.toContain(null);
  },

  /** The comment after each `console.log` is what it prints. */
  async js(terminal, { text }) {
    terminal.write('example.mjs', text);
    const shown = [...text.matchAll(/console\.log\(.*\/\/ (.*)/g)].map(([, line]) => line);
    expect(await succeed(terminal, 'node example.mjs')).toBe(shown.join('\n'));
  },

  /** A rulebook. */
  async yaml(terminal, { text }) {
    terminal.write('shown.yaml', text);
    const files = ['seats', 'applicants', 'choices'].map((name) => `--${name} examples/market/${name}.csv`);
    const command = `avantan allocate ${files.join(' ')} --rules shown.yaml --out tried`;
    expect(await succeed(terminal, command)).toMatch(/^Seated [1-9]/m);
  },

  /** It takes the place of the example market's file that its heading names. */
  async csv(terminal, { text, heading }) {
    terminal.write(heading, text);
    const files = ['seats', 'applicants', 'choices'].map(
      (name) => `--${name} ${heading === `${name}.csv` ? heading : `examples/market/${name}.csv`}`,
    );
    expect(files.join(' ')).toContain(` ${heading}`);
    expect(await succeed(terminal, `avantan allocate ${files.join(' ')} --out tried`)).toMatch(/^Seated [1-9]/m);
  },
};

export function canBeFollowed(example: Example) {
  const commands = commandsIn(example);
  return commands.length === 0 || commands.some(({ text }) => !NOT_RUN.test(text));
}

/** Does what a reader would with an example, and fails unless it works as the page says. */
export async function follow(terminal: Terminal, example: Example) {
  const way = BY_LANGUAGE[example.language];
  if (!way) throw new Error(`Nothing tries a block of ${example.language}. Add a way to ${__filename}.`);
  await way(terminal, example);
}

export async function succeed(terminal: Terminal, command: string) {
  const { status, output } = await terminal.run(command);
  if (status !== 0 || REFUSAL.test(output)) throw new Error(`${command}\nfailed, with status ${status}:\n${output}`);
  return output;
}

async function type(terminal: Terminal, example: Example) {
  for (const { text, shown } of commandsIn(example)) {
    if (NOT_RUN.test(text)) continue;
    const [, sign] = LASTING.find(([command]) => command.test(text)) ?? [];
    if (!sign && !shown) {
      await succeed(terminal, text);
      continue;
    }
    // A page may show a failure, as of `verify`, so here the output is the test and not the status.
    const output = sign ? await terminal.start(text, sign) : (await terminal.run(text)).output;
    if (shown) expectShown(output.replace(/^\{"level":.*\n?/gm, '').trim(), terminal.localised(shown));
  }
}

/** A page can end what it shows with a line of `…`. */
function expectShown(output: string, shown: string) {
  expect(shown.endsWith('\n…') ? `${output.slice(0, shown.length - 1)}…` : output).toBe(shown);
}
