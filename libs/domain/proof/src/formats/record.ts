import * as z from 'zod/mini';
import { pairsSchema, seatSchema } from './seat';

/** One applicant in one round: a leaf of its tree. */
export const recordSchema = z.object({
  applicant: z.string(),
  salt: z.string(),
  ranks: z.record(z.string(), z.int()),
  tags: z.array(z.string()),
  category: z.nullable(z.string()),
  horizontal: z.array(z.string()),
  /** Why she was not in the market. */
  left: z.optional(z.enum(['WITHDRAWN', 'FORFEITED', 'GRANTED'])),
  /** Why the round did not use her list: its `who`, or that it took only fresh lists. */
  satOut: z.optional(z.enum(['HOLDER', 'RANK', 'TAGS', 'STALE_LIST'])),
  /** The seat that she came with, and what her response counted as. */
  held: z.optional(seatSchema),
  response: z.nullable(z.enum(['FLOAT', 'SLIDE', 'FREEZE'])),
  /** Why she lost a seat since the round before. */
  lostFor: z.optional(z.enum(['WITHDRAWN', 'FORFEITED', 'CLAIM_REJECTED', 'CANCELLED', 'DECLINED', 'STEP_MISSED'])),
  /** Programmes whose seat she gave up. That cut her list short. */
  declined: z.optional(z.array(z.string())),
  seat: z.nullable(seatSchema),
  choices: pairsSchema,
});

export type RoundRecord = z.infer<typeof recordSchema>;
export type LossCause = NonNullable<RoundRecord['lostFor']> | 'GRANTED';

export function causeOfLoss({ lostFor, left }: Pick<RoundRecord, 'lostFor' | 'left'>): LossCause | undefined {
  return lostFor ?? (left === 'GRANTED' ? left : undefined);
}
