import { spawnSync } from 'node:child_process';
import type { Example } from './pages';

export interface Command {
  readonly text: string;
  /** The output that the page shows for it. */
  readonly shown?: string;
}

/** Those of an `sh` or a `console` block. */
export function commandsIn({ language, text }: Example): Command[] {
  if (language === 'sh') return statementsIn(text).map((statement) => ({ text: statement }));
  if (language !== 'console') return [];
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((turn) => {
      const [command] = /^(?:.*\\\n)*.*/.exec(turn)!;
      return { text: command, shown: turn.slice(command.length).trim() };
    });
}

/** A statement ends at the first line where the shell would stop asking for more. */
function statementsIn(script: string): string[] {
  const statements: string[] = [];
  let open = '';
  for (const line of script.split('\n')) {
    open += `${line}\n`;
    if (line.endsWith('\\') || spawnSync('bash', ['-n', '-c', open]).status !== 0) continue;
    statements.push(open.trim());
    open = '';
  }
  return [...statements, open].filter(Boolean);
}
