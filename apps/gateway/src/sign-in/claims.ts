export type Claims = Readonly<Record<string, unknown>>;

/** A dot leads into an object, as in `realm_access.roles`, or is part of a name, as in a URL. The longest name wins. */
export function claimAt(claims: unknown, path: string): unknown {
  if (typeof claims !== 'object' || claims === null) return undefined;
  for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) {
    const name = path.slice(0, end);
    if (!Object.hasOwn(claims, name)) continue;
    const value = (claims as Claims)[name];
    const found = end === path.length ? value : claimAt(value, path.slice(end + 1));
    if (found != null) return found;
  }
  return undefined;
}
