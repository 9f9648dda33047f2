import { categoryKey, InputError, isTypeName, OPEN, quote, typeKey } from '@avantan/market';

/** The national shares, as a user would write them. */
export const DEFAULT_SHARES = {
  vertical: 'SC=15,ST=7.5,OBC=27,EWS=10',
  horizontal: 'PwD=4,PwD/blind=1,PwD/deaf=1',
} as const;

/** Reads `SC=15,ST=7.5`, or `none`. Throws an `InputError`. */
export function verticalShares(text: string = DEFAULT_SHARES.vertical): Record<string, number> {
  return percentagesIn(text, categoryKey, (name) => categoryKey(name) !== OPEN);
}

/** Reads `PwD=4,PwD/blind=1`, or `none`. Throws an `InputError`. */
export function horizontalShares(text: string = DEFAULT_SHARES.horizontal): Record<string, number> {
  return percentagesIn(text, typeKey, isTypeName);
}

function percentagesIn(
  text: string,
  keyOf: (name: string) => string,
  isAllowed: (name: string) => boolean,
): Record<string, number> {
  const shares = (text === 'none' ? [] : text.split(',')).map((part) => {
    const [, name, percent] = /^([^=]*[^=\s])\s*=\s*(\d{1,3}(?:\.\d{1,4})?)%?$/.exec(part.trim()) ?? [];
    if (!name) throw new InputError([`Write ${quote(part)} as a name and a percentage, such as ST=7.5.`]);
    if (!isAllowed(name)) throw new InputError([`${quote(name)} cannot have a share.`]);
    return [name, Number(percent)] as const;
  });
  if (new Set(shares.map(([name]) => keyOf(name))).size < shares.length)
    throw new InputError(['A name is given twice.']);
  return Object.fromEntries(shares);
}
