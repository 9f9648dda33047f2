import type pg from 'pg';
import { parseIntoClientConfig } from 'pg-connection-string';

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|ALTNAME_INVALID/;

/** What `pg` needs to reach the server at this URL. Any `sslmode` but `disable` checks the certificate, unless told not to. */
export function connectionSettings(url: string): pg.ClientConfig {
  // That is what these modes mean to pg today. Its next major version will stop checking, and it warns outside our log.
  const strict = url.includes('uselibpqcompat=true')
    ? url
    : url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)\b/, 'verify-full');
  try {
    return { ...parseIntoClientConfig(strict), keepAlive: true, keepAliveInitialDelayMillis: 10_000 };
  } catch (error) {
    throw new Error(`DATABASE_URL cannot be used: ${(error as Error).message}`, { cause: error });
  }
}

/** Adds what to set, where that is known. */
export function withRemedy(error: NodeJS.ErrnoException): Error {
  if (!UNTRUSTED.test(error.code ?? '')) return error;
  return new Error(
    `PostgreSQL's certificate is not trusted: ${error.message}. Add sslrootcert=FILE to DATABASE_URL, naming your ` +
      `authority's certificate. To encrypt without checking, as psql does, add uselibpqcompat=true beside sslmode=require.`,
    { cause: error },
  );
}
