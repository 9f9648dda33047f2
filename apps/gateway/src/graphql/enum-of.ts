import { registerEnumType } from '@nestjs/graphql';

export function enumOf<const Value extends string>(
  name: string,
  descriptions: Record<Value, string>,
): Record<Value, Value> {
  const entries = Object.entries<string>(descriptions);
  const values = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesMap = Object.fromEntries(entries.map(([value, description]) => [value, { description }]));
  registerEnumType(values, { name, valuesMap });
  return values as Record<Value, Value>;
}
