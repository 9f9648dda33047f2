import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { REPOSITORY, runAvantan } from '@avantan/harness';
import { COMPOSE } from '../testing/compose';
import { commandsIn } from './commands';
import { type Page, PAGES } from './pages';

const read = (path: string) => readFileSync(join(REPOSITORY, path), 'utf8');
const exists = (path: string) => existsSync(join(REPOSITORY, path));
const FILES = ['apps', 'libs', 'infra'].flatMap((folder) =>
  readdirSync(join(REPOSITORY, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
);
const PROJECTS = FILES.filter((file) => file.endsWith('project.json')).map((file) => JSON.parse(read(file)));
const { scripts } = JSON.parse(read('package.json'));

const helps = new Map<string, Promise<string>>();

async function isCommand(command: string, rest: string) {
  if (!helps.has(command))
    helps.set(
      command,
      runAvantan([command, '--help']).then(({ stdout }) => stdout),
    );
  const help = await helps.get(command)!;
  return help.startsWith(`Usage: avantan ${command}`) && hasFlags(help, rest);
}

function hasFlags(definition: string, rest: string) {
  return flagsIn(rest).every((flag) => flagsIn(definition).includes(flag));
}

const flagsIn = (text: string): string[] => text.match(/--\w[\w-]*/g) ?? [];

/** What a piece of code on a page can name, and whether that is there. Each check gets its pattern's groups. */
const NAMES: [RegExp, (...groups: string[]) => boolean | Promise<boolean>][] = [
  [/^avantan ([a-z][\w-]*)(.*)/, isCommand],
  [
    /^docker compose run (?:-\S+ )*(\S+) (\S+)(.*)/,
    (name, command, rest) => name in COMPOSE.services && isCommand(command, rest),
  ],
  [/^docker compose cp ([\w-]+):/, (name) => name in COMPOSE.services],
  [/npm run ([\w:]+)/, (script) => script in scripts],
  [/npm run bench -- (.*)/, (rest) => hasFlags(read('apps/bench/src/main.ts'), rest)],
  [/npm test -- (\S+)/, (path) => FILES.some((file) => file.includes(path) && file.endsWith('.spec.ts'))],
  [
    /^npx nx (\w+) ([a-z]\S+)$/,
    (target, name) => PROJECTS.some((project) => project.name === name && target in project.targets),
  ],
  [/(?:^| )((?:apps|libs|infra|docs|examples)\/[\w./-]+)/, exists],
];

/** The commands, flags, scripts and paths that a page names, and that are not there. */
export async function staleMentions({ mentions, examples }: Pick<Page, 'mentions' | 'examples'>) {
  const stale: string[] = [];
  for (const code of [...mentions, ...examples.flatMap(commandsIn).map(({ text }) => text)]) {
    for (const [pattern, isThere] of NAMES) {
      const match = pattern.exec(code.replace(/ +#.*/, ''));
      if (match && !(await isThere(...match.slice(1)))) stale.push(code);
    }
  }
  return stale;
}

export function brokenLinks({ path, links }: Pick<Page, 'path' | 'links'>) {
  return links.filter((link) => {
    if (/^\w+:/.test(link)) return false;
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(path), file) : path;
    if (!anchor) return !exists(target);
    const headings = PAGES.find((page) => page.path === target)?.headings ?? [];
    return !headings.map(anchorOf).includes(anchor);
  });
}

function anchorOf(heading: string) {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}
