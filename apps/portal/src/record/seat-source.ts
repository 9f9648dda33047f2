import { v } from '../language/vocabulary.words';

export interface SourcedSeat {
  readonly pool: string;
  readonly dereserved?: boolean;
  readonly fromPool?: string | null;
  readonly fromCategory?: string | null;
}

/** The row that an inherited seat came from, with its pool if that is another. Null for a row's own seat. */
export function seatSource({ pool, dereserved, fromPool, fromCategory }: SourcedSeat): string | null {
  // An event of a round with no rulebook names no source, since only OBC can lend in it.
  if (!fromCategory) return dereserved ? 'OBC' : null;
  return (fromPool ?? pool) === pool ? fromCategory : v.categoryInPool(fromCategory, v.poolNamed(fromPool!));
}
