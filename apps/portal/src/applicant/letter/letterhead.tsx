import type { ReactNode } from 'react';
import { useCounselling } from '../../public/counselling';
import { w } from './letter.words';

export function Letterhead(): ReactNode {
  const { title, profile } = useCounselling();
  const { authority, logo, helpline } = profile;
  return (
    <header>
      {logo && <img src={logo} alt="" />}
      <div>
        <strong>{authority ?? title}</strong>
        {authority && <div>{title}</div>}
        {helpline && (
          <small>
            {w.helpline}: {helpline}
          </small>
        )}
      </div>
    </header>
  );
}
