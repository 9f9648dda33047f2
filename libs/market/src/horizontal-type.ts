/** A type's path without stray spaces: `PwD / blind` is `PwD/blind`. */
export function tidyType(type: string): string {
  return type
    .split('/')
    .map((part) => part.trim())
    .join('/');
}

/** Two names mean one type when their keys are equal. */
export function typeKey(type: string): string {
  return tidyType(type).toLowerCase();
}

/** `;` is barred because it separates types in files. */
export function isTypeName(type: string): boolean {
  return !type.includes(';') && !tidyType(type).split('/').includes('');
}

/** Whether one key is, or lies inside, another. */
export function isWithin(inner: string, outer: string): boolean {
  return inner === outer || inner.startsWith(`${outer}/`);
}

/** The key of every type that these claims give: `PwD/blind` gives `pwd` and `pwd/blind`. */
export function typesGivenBy(claims: readonly string[]): Set<string> {
  const types = new Set<string>();
  for (const claim of claims) {
    const path = typeKey(claim).split('/');
    path.forEach((_, depth) => types.add(path.slice(0, depth + 1).join('/')));
  }
  return types;
}
