import type { FastifyCorsOptions } from '@fastify/cors';

/** The longest that Chromium keeps the answer to a preflight. */
const PREFLIGHT_SECONDS = 2 * 60 * 60;

/** Undefined unless origins are listed. Cookies are never allowed: a page of another origin sends a token. */
export function corsOptions(): FastifyCorsOptions | undefined {
  const listed = process.env.AVANTAN_CORS_ORIGINS?.split(/[\s,]+/).filter(Boolean) ?? [];
  if (listed.length === 0) return undefined;
  return {
    origin: listed.map(originOf),
    exposedHeaders: ['retry-after', 'content-disposition', 'www-authenticate'],
    maxAge: PREFLIGHT_SECONDS,
  };
}

/** As a browser spells it: in lower case, with no usual port and no slash at the end. */
function originOf(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !text.includes('*')) return url.origin;
  throw new Error(
    `AVANTAN_CORS_ORIGINS has "${text}", which is not an origin. List each in full, with no path and no "*", as in "https://admissions.example.org,http://localhost:5173".`,
  );
}
