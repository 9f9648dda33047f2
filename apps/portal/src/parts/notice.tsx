import { Alert } from '@mantine/core';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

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

/** The server's own words, which are English. */
export function ServerLines({ lines }: { lines: readonly string[] }): ReactNode {
  return (
    <ul lang="en" className="server-lines">
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}
