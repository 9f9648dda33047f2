import { existsSync } from 'node:fs';
import { type Principal, type Role, Tokens } from '@avantan/access';
import { InputError } from '@avantan/market';
import { tokenKey, tokenKeyFile } from './secrets';

export interface TokenOptions {
  readonly data: string;
  readonly role: Role;
  readonly counselling?: string;
  readonly applicant?: string;
  readonly name?: string;
  readonly expiresIn: number;
}

export async function issueToken(options: TokenOptions): Promise<string> {
  const principal = principalFor(options);
  if (!process.env.AVANTAN_TOKEN_KEY && !existsSync(tokenKeyFile(options.data))) {
    console.error(
      `warning: ${options.data} had no key, so it has a new one. Only a server on that folder will take this token.`,
    );
  }
  return new Tokens(await tokenKey(options.data)).issue(principal, options.expiresIn);
}

export function principalFor({ role, counselling, applicant, name }: Omit<TokenOptions, 'expiresIn'>): Principal {
  if (role === 'applicant') {
    if (!counselling || !applicant)
      throw new InputError(["An applicant's token needs both --counselling and --applicant."]);
    return { role, subject: applicant, counselling, applicant };
  }
  if (applicant !== undefined) throw new InputError(['--applicant goes only with --role applicant.']);
  if (counselling === '')
    throw new InputError(['--counselling is blank. Give an id, or leave it out for all counsellings.']);
  return { role, subject: name || role, counselling };
}
