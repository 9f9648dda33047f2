import { meansNone, withoutGroups } from '@avantan/tables';

export function isAbsent(text: string): boolean {
  return meansNone(text) || /^(?:ab|abs|absent)\.?$/i.test(text);
}

/** A number, or what is wrong with the text. */
export function scoreIn(text: string): number | string {
  if (/^\d+(?:\.\d+)?$/.test(text)) return Number(text);
  const [, minus, digits = ''] = /^(?:([-−–])|\+)? ?(.*?) ?%?$/s.exec(text)!;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits))
    return 'could have decimals or thousands. Write it with a point, or with no comma.';
  const plain = withoutGroups(digits).replace(/^(\d+),(\d+)$/, '$1.$2');
  if (!/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i.test(plain))
    return 'is not a number. Correct it, or write NA if she has none.';
  return minus ? -Number(plain) : Number(plain);
}
