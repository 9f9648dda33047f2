/** Tables that come from a PDF wrap their names. */
export function oneLine(cell: string): string {
  return cell.replace(/\s+/g, (spaces) => (/[\r\n]/.test(spaces) ? ' ' : spaces.replaceAll('\u00a0', ' ')));
}

/** The same for two names that differ only in letter case, spacing or punctuation. */
export function nameKey(name: string): string {
  const words = name
    .normalize('NFKC')
    .toUpperCase()
    .replaceAll('&', ' AND ')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join(' ') ?? '';
}
