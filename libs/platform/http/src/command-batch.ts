import type { Receipt } from '@avantan/counselling';
import { z } from 'zod';
import type { Failure } from './failure';

/** Each command takes a lock, and PostgreSQL has room for about this many for each connection. */
export const COMMANDS_IN_A_BATCH = 64;

/** Commands on applications, from a gateway. Each has its own caller's token, and leaves out the counselling. */
export const commandBatchSchema = z.object({
  counselling: z.string(),
  commands: z
    .array(z.object({ authorization: z.string().optional(), command: z.looseObject({}) }))
    .max(COMMANDS_IN_A_BATCH),
});

export type BatchAnswer = Receipt | Pick<Failure, 'code' | 'message'>;
