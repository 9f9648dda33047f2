import * as z from 'zod/mini';

export const keySchema = z.looseObject({ kid: z.string(), x: z.string() });

const inclusionSchema = z.object({ record: z.string(), index: z.int(), path: z.array(z.string()) });

const papers = {
  keys: z.array(keySchema),
  statements: z.array(z.string()),
  receipts: z.array(z.string()),
  letters: z.array(z.string()),
};

export const papersSchema = z.object(papers);

/** All that checking her result in one round takes. */
export const proofSchema = z.object({
  format: z.literal('avantan-proof'),
  version: z.literal(1),
  counselling: z.string(),
  applicant: z.string(),
  round: z.int(),
  ...papers,
  /** The two that follow are the server's word. They can leave a check unfinished, and cannot make it pass. */
  isSigning: z.boolean(),
  /** The round's, as it stands. */
  statement: z.nullable(z.string()),
  inclusion: z.nullable(inclusionSchema),
  /** In the round before. */
  earlier: z.nullable(inclusionSchema),
  closingRanks: z.array(inclusionSchema),
  /** What she was given before today, which the server cannot take back. */
  kept: papersSchema,
});

export type Key = z.infer<typeof keySchema>;
export type Inclusion = z.infer<typeof inclusionSchema>;
export type Papers = z.infer<typeof papersSchema>;
export type Proof = z.infer<typeof proofSchema>;

export const PROOF_FORMAT = { format: 'avantan-proof', version: 1 } as const;

/** Undefined unless the text is JSON of that shape. */
export function parsed<Value>(schema: z.ZodMiniType<Value>, text: string): Value | undefined {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
