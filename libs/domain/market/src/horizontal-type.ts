/** A type's path without stray spaces: `PwD / blind` is `PwD/blind`. */
export function tidyType(type: string): string {
  return type
    .replaceAll('\u00a0', ' ')
    .split('/')
    .map((part) => part.trim())
    .join('/');
}

/** Two names mean one type when their keys are equal. */
export function typeKey(type: string): string {
  return tidyType(type).toLowerCase();
}

/** A type must survive a trip through a file, in which `;` separates types. */
export function isTypeName(type: string): boolean {
  return !/[;"\p{Cc}]/u.test(type) && !tidyType(type).split('/').includes('');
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
