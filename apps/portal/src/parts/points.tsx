import type { ReactNode } from 'react';

export function Points({ lines }: { lines: readonly string[] }): ReactNode {
  return (
    <ul className="points">
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}
