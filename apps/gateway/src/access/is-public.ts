import { actionOf, isForEveryone } from '@avantan/access';
import { getNamedType, type GraphQLNamedType, isObjectType } from 'graphql';
import type { Selected } from '../limits/query-shape';

/** Whether all these fields are for everyone, so that an applicant gets the answer that a visitor gets. */
export function isPublic(type: GraphQLNamedType | null | undefined, selected: readonly Selected[]): boolean {
  return selected.every(({ node: { name }, fields }) => {
    if (name.value.startsWith('__')) return true;
    const field = isObjectType(type) ? type.getFields()[name.value] : undefined;
    const action = field && actionOf(`${type!.name}.${field.name}`);
    return !!action && isForEveryone(action) && isPublic(getNamedType(field.type), fields);
  });
}
