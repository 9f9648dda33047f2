import type { FieldMiddleware } from '@nestjs/graphql';

/** For a field whose value is costly, and so comes as a function, which is called only if the field is asked for. */
export const onDemand: FieldMiddleware = ({ source, info }) =>
  (source as Record<string, () => unknown>)[info!.fieldName]!();
