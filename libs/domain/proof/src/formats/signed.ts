import * as z from 'zod/mini';
import { pairsSchema, seatSchema } from './seat';

const link = {
  counselling: z.string(),
  round: z.int(),
  cutOff: z.string(),
  digest: z.string(),
  issuedAt: z.string(),
  /** The hash of the whole compact JWS before it. */
  previous: z.nullable(z.string()),
};

const publicationSchema = z.object({
  ...link,
  kind: z.enum(['MOCK', 'REGULAR', 'FINAL', 'SPOT']),
  anonymousDigest: z.string(),
  /** The tree of applicants' records. */
  root: z.string(),
  size: z.int(),
  /** The tree of programmes' closing ranks. */
  closingRoot: z.string(),
  closingSize: z.int(),
  /** The policy at the cut-off, where a bundle does not show it. */
  hideRanksBelow: z.int(),
  transfer: z.enum(['NONE', 'WITHIN_ROUND', 'BETWEEN_ROUNDS']),
});

const annulmentSchema = z.object({ ...link, kind: z.literal('ANNULMENT'), annuls: z.string() });

/** What is signed. A header's `typ` names which, so that none can pass for another. */
export const SIGNED = {
  statement: z.union([publicationSchema, annulmentSchema]),
  /** It also has the other fields of its event. */
  receipt: z.looseObject({
    counselling: z.string(),
    applicant: z.string(),
    id: z.string(),
    version: z.int(),
    recordedAt: z.string(),
    type: z.string(),
    by: z.string(),
    choices: z.optional(pairsSchema),
    /** Nothing was signed when it was recorded, so this is what the store said when it was read. */
    signedLater: z.optional(z.literal(true)),
  }),
  letter: z.extend(seatSchema, {
    counselling: z.string(),
    applicant: z.string(),
    name: z.optional(z.string()),
    round: z.int(),
    issuedAt: z.string(),
  }),
};

export type SignedType = keyof typeof SIGNED;
export type Payload<Type extends SignedType> = z.infer<(typeof SIGNED)[Type]>;
export type Publication = z.infer<typeof publicationSchema>;
