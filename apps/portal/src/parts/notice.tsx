import { Alert } from '@mantine/core';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import { type ReactNode, useContext } from 'react';
import { CounsellingContext } from '../public/counselling';
import { roundNamer } from '../public/round-name';
import { reasonInWords, type Values } from './reasons.words';

const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, bad: CircleAlert };

export type Tone = keyof typeof ICONS;

export function Notice({ tone, title, children }: { tone: Tone; title?: string; children?: ReactNode }): ReactNode {
  const Icon = ICONS[tone];
  return (
    <Alert className="notice" data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'} icon={<Icon />} title={title}>
      {children}
    </Alert>
  );
}

export function Tag({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className="tag" data-tone={tone}>
      {children}
    </span>
  );
}

/** What the server says, which is English. With a reason, it can be said in her language. */
export type ServerLine =
  string | { readonly message: string; readonly reason?: string | null; readonly values?: unknown };

export function ServerLines({ lines }: { lines: readonly ServerLine[] }): ReactNode {
  const roundName = roundNamer(useContext(CounsellingContext)?.rounds ?? []);
  return (
    <ul className="server-lines">
      {lines.map((line, index) => {
        const { message, reason, values } = typeof line === 'string' ? { message: line } : line;
        const { round, ...rest } = (values ?? {}) as Omit<Values, 'round'> & { round?: number };
        const own = reason && reasonInWords(reason, { ...rest, round: round ? roundName(round) : '' });
        return (
          <li key={index} lang={own ? undefined : 'en'}>
            {own || message}
          </li>
        );
      })}
    </ul>
  );
}
