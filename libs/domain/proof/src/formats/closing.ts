import * as z from 'zod/mini';

const rank = z.nullable(z.int());

const closingRowSchema = z.object({
  pool: z.string(),
  category: z.string(),
  requires: z.string(),
  onlyFor: z.string(),
  meritList: z.string(),
  /** Its own seats that anyone eligible could have had. */
  spare: z.int(),
  /** As in the public seat status. */
  closingRank: rank,
  ranksHidden: z.boolean(),
  reserves: z.array(z.object({ type: z.string(), filled: z.int(), closingRank: rank, isUnmet: z.boolean() })),
  /** Those of these ranks whose owner held the seat already, and so could not be displaced. */
  kept: z.array(z.int()),
});

/** How one programme filled in one round: a leaf of the tree of closing ranks. */
export const closingSchema = z.object({
  programme: z.string(),
  salt: z.string(),
  institute: z.string(),
  rows: z.array(closingRowSchema),
});

export type Closing = z.infer<typeof closingSchema>;
export type ClosingRow = z.infer<typeof closingRowSchema>;
