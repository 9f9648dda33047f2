import { type CSSProperties, type ReactNode, useMemo } from 'react';
import { encode } from 'uqr';
import { useCounselling } from '../../public/counselling';
import { w } from './letter.words';

/** The blank margin that a scanner needs, in modules. */
const QUIET_ZONE = 4;

/** The letter is in the address's fragment, which no server or proxy logs. */
export function LetterCode({ signed }: { signed: string }): ReactNode {
  const address = `${location.origin}/portal/c/${useCounselling().id}/letter#${signed}`;
  const { size, path } = useMemo(() => {
    const { size, data } = encode(address, { ecc: 'L', border: QUIET_ZONE });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [address]);
  return (
    <a className="letter-code" href={address} aria-label={w.code} style={{ '--modules': size } as CSSProperties}>
      <svg viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" aria-hidden>
        <path d={path} />
      </svg>
    </a>
  );
}
