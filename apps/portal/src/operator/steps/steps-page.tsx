import type { ReactNode } from 'react';

export function StepsPage(): ReactNode {
  return null;
}
