/** Well over the server's limit, which it reports itself. This only keeps a wrong file from freezing the page. */
const LARGEST_FILE = 500_000;

/** Rejects a file that is not text. Windows' "Unicode" is UTF-16, which its first two bytes tell. */
export async function readRulebookFile(file: Blob): Promise<string> {
  if (file.size === 0 || file.size > LARGEST_FILE) throw new RangeError('No rulebook has this size.');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()] ?? 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}
