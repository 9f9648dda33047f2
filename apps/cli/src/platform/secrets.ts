import { join } from 'node:path';
import { secretIn } from '@avantan/access';

export function tokenKeyFile(data: string): string {
  return join(data, 'token.key');
}

/** There is no default secret: it is the environment's, or a random one that lives in the data folder. */
export async function tokenKey(data: string): Promise<string> {
  return process.env.AVANTAN_TOKEN_KEY || secretIn(tokenKeyFile(data));
}

export function postgresPassword(data: string): Promise<string> {
  return secretIn(join(data, 'postgres.password'));
}
