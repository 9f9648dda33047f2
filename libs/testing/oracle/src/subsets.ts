export function subsetsOfSize<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  if (size > items.length) return [];
  const rest = items.slice(1);
  return [...subsetsOfSize(rest, size - 1).map((subset) => [items[0]!, ...subset]), ...subsetsOfSize(rest, size)];
}

export function subsetsOf<T>(items: readonly T[]): T[][] {
  return items.reduce<T[][]>((subsets, item) => [...subsets, ...subsets.map((subset) => [...subset, item])], [[]]);
}
