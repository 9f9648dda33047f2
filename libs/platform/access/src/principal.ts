import { z } from 'zod';

const id = z.string().min(1);
/** Of someone on the staff, whose links can be revoked apart from her colleagues'. */
const member = id.optional();

export const principalSchema = z.discriminatedUnion('role', [
  z.object({ role: z.literal('applicant'), subject: id, counselling: id, applicant: id }),
  z.object({ role: z.literal('institute'), subject: id, counselling: id, institute: id, member }),
  z.object({ role: z.literal('service'), subject: id, counselling: id.optional(), step: id.optional() }),
  z.object({ role: z.literal('operator'), subject: id, counselling: id.optional(), member }),
]);

/** Who is calling. Without `counselling`, an operator or a service reaches every counselling. Without `step`, a service only reads. */
export type Principal = z.infer<typeof principalSchema>;
export type Role = Principal['role'];

/** Whom a request is about: the applicant whom it names, or else the one who sends it. */
export function applicantFor(principal: Principal, named: string | null | undefined): string | undefined {
  return named ?? (principal.role === 'applicant' ? principal.applicant : undefined);
}
