const keys = new Map<string, string>();

/** The same command has the same key for as long as the page lasts, so sending it again brings its first receipt. */
export function keyFor(command: object): string {
  const text = JSON.stringify(command);
  // `crypto.randomUUID` is missing on a page that came over plain HTTP.
  if (!keys.has(text))
    keys.set(text, Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-'));
  return keys.get(text)!;
}
