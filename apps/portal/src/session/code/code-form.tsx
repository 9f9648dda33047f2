import type { ReactNode } from 'react';

export function CodeForm(_: { counselling: string; onToken: (token: string) => void }): ReactNode {
  return null;
}
