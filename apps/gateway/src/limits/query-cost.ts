import {
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isListType,
  isObjectType,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  valueFromASTUntyped,
} from 'graphql';
import type { Variables } from '../graphql/context';
import { DEFAULT_PAGE_SIZE } from '../graphql/page.types';
import { LARGEST_PAGE } from '../graphql/paging';
import type { Selected } from './query-shape';

/** What a list without pages is taken to hold. A page's `nodes` are counted by its `first`. */
const LENGTHS = new Map(
  Object.entries({
    nodes: 1,
    choices: 200,
    misses: 200,
    closingRanks: 200,
    pools: 3,
    categories: 5,
    reserves: 3,
    chances: 2,
    to: 3,
    steps: 3,
    args: 3,
  }),
);
const USUAL_LENGTH = 10;
const ROWS_OF_A_PROGRAMME = 50;

/** Besides 1 for each value of the answer. A field with arguments usually reads the database; these go through a roll. */
const READ = 100;
const WHOLE_READS = new Map(
  [
    'review',
    'forfeits',
    'participation',
    'issueSignInTokens',
    'outstanding',
    'annulmentPreview',
    'admissions',
    'nextInLine',
  ].map((name) => [name, 25_000]),
);

/** It goes through every name. */
const SEARCH = 1000;
/** Each can be 100 kB long. */
const TEXTS = new Map(Object.entries({ rulebook: 1000, formerRulebook: 1000, ladders: 1000 }));

/** About how many values an operation can answer with. The operation is valid. */
export function costOf(
  schema: GraphQLSchema,
  { operation, variableDefinitions = [] }: OperationDefinitionNode,
  selected: readonly Selected[],
  given: Variables,
): number {
  const variables = { ...given };
  for (const { variable, defaultValue } of variableDefinitions)
    if (defaultValue && variables[variable.name.value] === undefined)
      variables[variable.name.value] = valueFromASTUntyped(defaultValue);

  function length(field: GraphQLField<unknown, unknown>, { node }: Selected): number {
    if (isListType(getNullableType(field.type))) return LENGTHS.get(field.name) ?? USUAL_LENGTH;
    if (!field.args.some(({ name }) => name === 'first')) return 1;
    const argument = (wanted: string): unknown => {
      const found = node.arguments?.find(({ name }) => name.value === wanted);
      return found && valueFromASTUntyped(found.value, variables);
    };
    const size = argument('first') ?? DEFAULT_PAGE_SIZE;
    // A size that is out of range is left for the field to refuse.
    if (typeof size !== 'number' || size < 1 || size > LARGEST_PAGE) return 1;
    return field.name === 'seatStatus' && argument('programme') != null ? Math.min(size, ROWS_OF_A_PROGRAMME) : size;
  }

  function cost(type: GraphQLNamedType | null | undefined, fields: readonly Selected[]): number {
    let sum = 0;
    for (const one of fields) {
      const name = one.node.name.value;
      const field =
        (isObjectType(type) ? type.getFields()[name] : undefined) ??
        [SchemaMetaFieldDef, TypeMetaFieldDef].find((meta) => meta.name === name);
      const isRead = field?.args.length && !type!.name.startsWith('__');
      sum += WHOLE_READS.get(name) ?? TEXTS.get(name) ?? (isRead ? READ : 1);
      if (isRead && (name === 'applicants' || one.node.arguments?.some((given) => given.name.value === 'search')))
        sum += SEARCH;
      if (field && one.fields.length > 0) sum += length(field, one) * cost(getNamedType(field.type), one.fields);
    }
    return sum;
  }

  return cost(schema.getRootType(operation), selected);
}
