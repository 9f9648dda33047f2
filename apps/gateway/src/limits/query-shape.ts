import { raise } from '@avantan/http';
import { type DocumentNode, type FieldNode, Kind, type SelectionSetNode } from 'graphql';

const MOST = { definitions: 200, depth: 20, selections: 10_000, aliases: 200, repeats: 50, repeatsWithArguments: 10 };

/** A field of the answer, with its fragments written out and its repeats merged. */
export interface Selected {
  readonly node: FieldNode;
  readonly fields: readonly Selected[];
}

function expectAtMost(most: number, count: number, what: string): void {
  if (count > most) raise({ code: 'BAD_USER_INPUT', message: `A query can have ${most} ${what} at most. Split it.` });
}

/**
 * The fields of each definition, in their order. It refuses a document that is too large, and comes before validation,
 * whose time grows with the square of a field's repeats. So it can take nothing in the document to be sound.
 */
export function shapeOf({ definitions }: DocumentNode): Selected[][] {
  expectAtMost(MOST.definitions, definitions.length, 'operations and fragments');
  const fragments = definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  let [selections, aliases] = [0, 0];

  function* written(set: SelectionSetNode | undefined, spread: Set<string>, depth = 1): Generator<FieldNode> {
    expectAtMost(MOST.depth, depth, 'levels of fragments');
    for (const node of set?.selections ?? []) {
      expectAtMost(MOST.selections, ++selections, 'fields, with its fragments written out,');
      if (node.kind === Kind.FIELD) yield node;
      else if (node.kind === Kind.INLINE_FRAGMENT) yield* written(node.selectionSet, spread, depth + 1);
      else if (!spread.has(node.name.value)) {
        spread.add(node.name.value);
        yield* written(
          fragments.findLast(({ name }) => name.value === node.name.value)?.selectionSet,
          spread,
          depth + 1,
        );
      }
    }
  }

  function merged(parents: readonly { selectionSet?: SelectionSetNode }[], depth: number): Selected[] {
    const spread = new Set<string>();
    const byKey = new Map<string, FieldNode[]>();
    for (const node of parents.flatMap(({ selectionSet }) => [...written(selectionSet, spread)])) {
      expectAtMost(MOST.depth, depth, 'levels of fields');
      if (node.alias) expectAtMost(MOST.aliases, ++aliases, 'aliases');
      const key = (node.alias ?? node.name).value;
      const repeats = [...(byKey.get(key) ?? []), node];
      const hasArguments = repeats.some((repeat) => repeat.arguments?.length);
      expectAtMost(hasArguments ? MOST.repeatsWithArguments : MOST.repeats, repeats.length, 'repeats of one field');
      byKey.set(key, repeats);
    }
    return [...byKey.values()].map((repeats) => ({ node: repeats[0]!, fields: merged(repeats, depth + 1) }));
  }

  return definitions.map((definition) => {
    aliases = 0;
    return 'selectionSet' in definition ? merged([definition], 1) : [];
  });
}
