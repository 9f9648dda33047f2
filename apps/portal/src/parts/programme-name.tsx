import type { ReactNode } from 'react';
import type { ProgrammeName } from '../public/use-programmes';
import { programmeCode } from './programme-code';

export function Named({ programme: { id, title, institute } }: { programme: ProgrammeName }): ReactNode {
  return (
    <span className="named">
      <strong>{title ?? id}</strong>
      <span>
        {institute !== id && institute} {programmeCode({ id, title }) && <i>({id})</i>}
      </span>
    </span>
  );
}
