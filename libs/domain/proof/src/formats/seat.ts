import { isSameCategory, isSameSeat } from '@avantan/market/terms';
import * as z from 'zod/mini';

export const seatSchema = z.object({
  programme: z.string(),
  pool: z.string(),
  category: z.string(),
  /** Granted beyond the seat matrix. */
  extra: z.optional(z.literal(true)),
});

/** A programme, and a category if she named one. */
export const pairsSchema = z.array(z.tuple([z.string(), z.nullable(z.string())]));

export type ProvenSeat = z.infer<typeof seatSchema>;
export type Pairs = z.infer<typeof pairsSchema>;

export function isSameRow(one: ProvenSeat | null, other: ProvenSeat | null): boolean {
  return one && other ? isSameSeat(one, other) : one === other;
}

export function isSamePair([programme, category]: Pairs[number], other: Pairs[number] | undefined): boolean {
  if (programme !== other?.[0]) return false;
  return category === null || other[1] === null ? category === other[1] : isSameCategory(category, other[1]);
}
