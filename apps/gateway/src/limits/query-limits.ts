import { BODY_LIMIT, raise } from '@avantan/http';
import type { MercuriusDriverConfig } from '@nestjs/mercurius';
import { type DefinitionNode, type DocumentNode, Kind, Location, visit } from 'graphql';
import type { MercuriusContext } from 'mercurius';
import { isPublic } from '../access/is-public';
import type { GraphqlContext, Variables } from '../graphql/context';
import { costOf } from './query-cost';
import { type Selected, shapeOf } from './query-shape';
import type { Traffic } from './traffic';

/** Enough for the longest list of choices, written out in the query. */
const MOST_TOKENS = 100_000;
const MOST_COST = 250_000;
const COST_OF_A_PLACE = 2_000;
/** Finding the line of an error reads all the text before it, so errors in a longer query come without. */
const LONGEST_LOCATED = 10_000;
/** Mercurius keeps parsed queries by their number, whatever their size. */
const CHARACTERS_KEPT = 4 << 20;

interface Examined {
  readonly shape: readonly Selected[][];
  readonly variableUses: ReadonlyMap<string, number>;
}

/** A query's form is checked when it is first seen, and its cost each time, since that depends on its variables. */
export function queryLimits(traffic: Traffic): Pick<MercuriusDriverConfig, 'graphql' | 'hooks'> {
  const examined = new WeakMap<DocumentNode, Examined>();
  let kept = 0;

  return {
    graphql: { parseOptions: { maxTokens: MOST_TOKENS } },
    hooks: {
      preValidation(schema, document, { app }: MercuriusContext) {
        // Mercurius would take JSON for a query that is already parsed, past the count of tokens.
        if (!(document?.loc instanceof Location)) refuse('The query is JSON. Send it as GraphQL text.');
        const { length } = document.loc.source.body;
        examined.set(document, examine(document, length));
        kept += length;
        if (kept <= CHARACTERS_KEPT) return;
        app.graphql.replaceSchema(schema);
        kept = 0;
      },

      async preExecution(schema, document, context: MercuriusContext, ofGet) {
        const variables: Variables = (context as Partial<GraphqlContext>).variables ?? ofGet ?? {};
        const { shape, variableUses } = examined.get(document)!;
        let copied = 0;
        for (const [name, uses] of variableUses) if (uses > 1) copied += (uses - 1) * lengthOf(variables[name]);
        if (copied > BODY_LIMIT) refuse(`With its variables written out, the query is over ${BODY_LIMIT >> 20} MB.`);

        const costs = document.definitions.map((definition, at) =>
          definition.kind === Kind.OPERATION_DEFINITION ? costOf(schema, definition, shape[at]!, variables) : 0,
        );
        const cost = Math.max(...costs);
        if (cost > MOST_COST)
          refuse(
            `A query can cost ${MOST_COST} at most, and this costs ${cost}. Ask for fewer fields or smaller pages.`,
          );
        if (cost < COST_OF_A_PLACE) return { variables };

        const { reply } = context;
        const takePlaces = (): void => traffic.takeMore(reply.request, Math.floor(cost / COST_OF_A_PLACE));
        const role = reply.request.caller.bearer?.principal.role;
        const asksAsVisitor = (definition: DefinitionNode, at: number): boolean =>
          definition.kind !== Kind.OPERATION_DEFINITION ||
          isPublic(schema.getRootType(definition.operation), shape[at]!);
        if (!role || (role === 'applicant' && document.definitions.every(asksAsVisitor)))
          await traffic.lane.turnOf(reply, variables, takePlaces);
        else takePlaces();
        return { variables };
      },
    },
  };
}

function examine(document: DocumentNode, length: number): Examined {
  const shape = shapeOf(document);
  const variableUses = new Map<string, number>();
  visit(document, {
    enter(node, key) {
      if (length > LONGEST_LOCATED) Object.assign(node, { loc: undefined });
      if (node.kind === Kind.VARIABLE && key !== 'variable')
        variableUses.set(node.name.value, (variableUses.get(node.name.value) ?? 0) + 1);
    },
  });
  return { shape, variableUses };
}

function lengthOf(value: unknown): number {
  try {
    return JSON.stringify(value ?? null).length;
  } catch {
    return refuse('A variable is nested too deeply.');
  }
}

function refuse(message: string): never {
  return raise({ code: 'BAD_USER_INPUT', message });
}
