import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '@avantan/harness';
import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { admissionSuite } from './suites/admission';
import { agreementSuite } from './suites/agreement';
import { auditSuite, bundleSuite } from './suites/audit';
import { commandsSuite } from './suites/commands';
import { correctionsSuite } from './suites/corrections';
import { filesSuite } from './suites/files';
import { institutesSuite } from './suites/institutes';
import { peopleSuite } from './suites/people';
import { roundsSuite } from './suites/rounds';
import { rulebooksSuite } from './suites/rulebooks';
import { staffSuite } from './suites/staff';
import { uploadsSuite } from './suites/uploads';
import { Platform } from './testing/platform';

const platform = new Platform();
beforeAll(() => platform.start());
afterAll(() => platform.discard());

staffSuite(() => platform);
commandsSuite(() => platform);
roundsSuite(() => platform);
filesSuite(() => platform);
uploadsSuite(() => platform);
bundleSuite(auditSuite(() => platform));
rulebooksSuite(() => platform);
admissionSuite(() => platform);
institutesSuite(() => platform);
correctionsSuite(() => platform);
agreementSuite(() => platform);
peopleSuite(() => platform);

it('serves the committed schema', async () => {
  const file = join(REPOSITORY, 'apps/gateway/schema.graphql');
  const served = `${printSchema(buildClientSchema(await platform.api().visitor.graphql(getIntrospectionQuery())))}\n`;
  if (process.env.UPDATE_SCHEMA) writeFileSync(file, served);
  expect(served).toBe(readFileSync(file, 'utf8'));
});

it('serves GraphiQL and all that its page names, by itself', async () => {
  const page = await (await fetch(`${platform.url}/graphiql`)).text();
  const parts = [...page.matchAll(/(?:src|href)="(?!data:)(.+?)"/g)].map(([, path]) => path!);
  expect(parts).toEqual(['/graphiql/page.css', '/graphiql/page.js']);
  for (const path of parts) expect(await (await fetch(platform.url + path)).text()).toContain('graphiql-container');
});

it('logs no error in all of this', () => {
  expect(
    platform.output.split('\n').filter((line) => /"level":"(error|warn)"/.test(line) && !line.includes('RoundFailed')),
  ).toEqual([]);
});
