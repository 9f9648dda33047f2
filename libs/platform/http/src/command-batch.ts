import type { Receipt } from '@avantan/counselling';
import { z } from 'zod';
import type { Fault } from './failure';

/** Each command takes a lock, and PostgreSQL has room for about this many for each connection. */
export const COMMANDS_IN_A_BATCH = 64;

/** Commands on applications, from a gateway. Each has its own caller's token, and leaves out the counselling. */
export const commandBatchSchema = z.object({
  counselling: z.string(),
  commands: z
    .array(z.object({ authorization: z.string().optional(), command: z.looseObject({}) }))
    .max(COMMANDS_IN_A_BATCH),
});

/**
 * A header: the instant, by the database's clock, after which a command must not begin. A copy that was frozen would
 * otherwise apply it on waking, over whatever its caller has sent since.
 */
export const NOT_AFTER = 'avantan-not-after';

export type BatchAnswer = Receipt | Fault;
