import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { corsSuite } from './http/cors';
import { failuresSuite } from './http/failures';
import { graphqlSuite } from './http/graphql';
import { Platform } from './testing/platform';

/** Somebody else's site. */
const site = createServer((_, response) => response.setHeader('content-type', 'text/html').end('<p>Elsewhere'));
const origin = () => `http://127.0.0.1:${(site.address() as AddressInfo).port}`;
let platform: Platform;

beforeAll(async () => {
  await once(site.listen(0, '127.0.0.1'), 'listening');
  platform = new Platform({
    AVANTAN_CORS_ORIGINS: `https://admissions.example,${origin()}`,
    AVANTAN_APPLICANT_RATE: '1',
    AVANTAN_OPERATOR_RATE: '1',
  });
  await platform.start();
});
afterAll(async () => {
  site.close().closeAllConnections();
  await platform.discard();
});

failuresSuite(() => platform);
graphqlSuite(() => platform);
corsSuite(() => platform, origin);

it('logs no error, and no warning from Fastify', () => {
  expect(platform.output).not.toMatch(/"level":"error"|FSTWRN/);
});
