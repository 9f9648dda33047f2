import { dateTimeSchema } from '@avantan/counselling';
import { quote } from '@avantan/market';
import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';

function parseDateTime(value: unknown): string {
  const parsed = dateTimeSchema.safeParse(value);
  if (parsed.success) return parsed.data;
  const given = typeof value === 'string' ? quote(value) : 'This';
  throw new GraphQLError(`${given} is not a date and time with an offset, such as "2027-06-12T17:00:00+05:30".`);
}

export const DateTime = new GraphQLScalarType({
  name: 'DateTime',
  description: 'ISO 8601 with an offset.',
  parseValue: parseDateTime,
  parseLiteral: (node) => parseDateTime(node.kind === Kind.STRING ? node.value : undefined),
});

export const Json = new GraphQLScalarType({ name: 'JSON' });
