import type { ReactNode } from 'react';
import type { ProgrammeName } from '../public/use-programmes';

export function Named({ programme: { id, title, institute } }: { programme: ProgrammeName }): ReactNode {
  return (
    <span className="named">
      <strong>{title ?? id}</strong>
      <span>
        {institute !== id && institute} {title && <i>({id})</i>}
      </span>
    </span>
  );
}
