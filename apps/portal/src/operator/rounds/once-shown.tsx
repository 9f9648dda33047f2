import { type ReactNode, useEffect } from 'react';

/** Says whether what stands beside it is on the screen, so that a dialog cannot be confirmed before it is. */
export function OnceShown({ onChange }: { onChange: (isShown: boolean) => void }): ReactNode {
  useEffect(() => {
    onChange(true);
    return () => onChange(false);
  }, [onChange]);
  return null;
}
