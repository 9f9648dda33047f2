import { z } from 'zod';

export const COUNSELLING_ID = /^[a-z0-9-]{1,64}$/;

/** PostgreSQL can store neither a zero byte nor half of a surrogate pair. */
export function isStorable(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

const text = z.string().max(2000).refine(isStorable, 'is not valid text');

/** ISO 8601 with an offset. The seconds can be left out. */
export const dateTimeSchema = z.union([
  z.iso.datetime({ offset: true }),
  z.iso.datetime({ offset: true, precision: -1 }),
]);

// Instants compare as text, which needs four-digit years even after a delay has moved them.
const instant = dateTimeSchema
  .refine((time) => time < '9000', 'must be before the year 9000')
  .transform((time) => new Date(time).toISOString());

const policy = z.object({
  transfer: z.enum(['NONE', 'WITHIN_ROUND', 'BETWEEN_ROUNDS']).nullish(),
  counting: z.enum(['ONE_TO_ALL', 'ONE_TO_ONE']).nullish(),
  silence: z.enum(['FORFEIT', 'FLOAT']).nullish(),
  editsBetweenRounds: z.boolean().nullish(),
  tieSeed: text.nullish(),
  hideRanksBelow: z.int().min(0).nullish(),
  // Its reader bounds its size.
  rulebook: z.string().refine(isStorable, 'is not valid text').nullish(),
}).shape;

const timing = {
  kind: z.enum(['MOCK', 'REGULAR', 'FINAL', 'SPOT']).nullish(),
  publish: z.enum(['AUTOMATIC', 'UNLESS_DOUBTFUL', 'MANUAL']).nullish(),
  opensAt: instant.nullish(),
};

const round = { round: z.int() };
const onApplicant = { applicant: text, reason: text };
const claim = { ...onApplicant, category: text.nullish(), horizontal: text.nullish() };
const own = { applicant: text, expectedVersion: z.int().nullish(), idempotencyKey: text.nullish() };

function command<Name extends string, Shape extends z.ZodRawShape>(
  name: Name,
  shape: Shape,
): z.ZodObject<{ name: z.ZodLiteral<Name>; counselling: typeof text } & Shape> {
  return z.object({ name: z.literal(name), counselling: text, ...shape });
}

const counsellingCommand = z.discriminatedUnion('name', [
  command('createCounselling', { title: text, ...policy }),
  command('changePolicy', { ...policy, reason: text.nullish() }),
  command('scheduleRound', { ...timing, closesAt: instant }),
  command('rescheduleRound', { ...round, ...timing, closesAt: instant.nullish() }),
  command('cancelRound', round),
  command('closeRound', round),
  command('publishRound', round),
  command('reopenRound', { ...round, closesAt: instant, reason: text }),
  command('retryRound', round),
]);

const applicationCommand = z.discriminatedUnion('name', [
  command('discloseCategory', { ...own, category: text.nullish(), horizontal: z.array(text).nullish() }),
  command('submitChoices', { ...own, choices: z.array(z.object({ programme: text, category: text.nullish() })) }),
  command('respondToAllotment', { ...own, response: z.enum(['FLOAT', 'SLIDE', 'FREEZE']) }),
  command('withdraw', { ...own, confirm: z.boolean() }),
  command('declineSeat', { ...own, confirm: z.boolean() }),
  command('answerQuery', { ...own, step: text, message: text }),
  command('queryStep', { applicant: text, step: text, message: text }),
  command('correctDisclosure', { ...onApplicant, category: text.nullish(), horizontal: z.array(text).nullish() }),
  command('revokeGrant', onApplicant),
  command('rejectClaim', claim),
  command('restoreClaim', claim),
  command('cancelSeat', onApplicant),
  command('reinstate', onApplicant),
  command('grantSeat', { ...onApplicant, programme: text, pool: text.nullish(), category: text }),
]);

const step = { step: text, applicants: z.array(text) };

const stepCommand = z.discriminatedUnion('name', [
  command('confirmStep', step),
  command('undoStep', { ...step, reason: text }),
]);

const keep = z.array(z.enum(['WITHDRAWALS', 'LOCKS'])).nullish();

/** A command's form. Whether it makes sense is for `decide`. */
export const commandSchema = z.discriminatedUnion('name', [
  counsellingCommand,
  applicationCommand,
  stepCommand,
  command('releaseUnconfirmed', { reason: text }),
  command('annulRound', { ...round, closesAt: instant, reason: text, keep }),
]);

export type CounsellingCommand = z.infer<typeof counsellingCommand>;
export type ApplicationCommand = z.infer<typeof applicationCommand>;
export type StepCommand = z.infer<typeof stepCommand>;
export type Command = z.infer<typeof commandSchema>;
export type CommandNamed<Name extends Command['name']> = Extract<Command, { name: Name }>;

export function isApplicationCommand(command: Command): command is ApplicationCommand {
  return 'applicant' in command;
}
