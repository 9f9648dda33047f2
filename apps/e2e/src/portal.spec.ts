import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { draftsSuite } from './portal/drafts';
import { deskSuite } from './portal/desk';
import { actsSuite } from './portal/acts';
import { refusalsSuite } from './portal/refusals';
import { situationSuite } from './portal/situation';
import { frozenSuite } from './portal/frozen';
import { roundRulesSuite } from './portal/round-rules';
import { rulebooksSuite } from './portal/rulebooks';
import { servingSuite } from './portal/serving';
import { signInSuite } from './portal/sign-in';
import { smallGroupsSuite } from './portal/small-groups';
import { twoRoundsSuite } from './portal/two-rounds';
import { uploadsSuite } from './portal/uploads';
import { waitingSuite } from './portal/waiting';
import { describeWithChromium } from './testing/browser';
import { Platform } from './testing/platform';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

describeWithChromium('the portal', (browser) => {
  let platform: Platform;
  let provider: ChildProcess;

  beforeAll(async () => {
    provider = fork(join(__dirname, 'testing/identity-provider.mjs'), { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
    const [issuer] = await once(provider, 'message');
    const url = `http://127.0.0.1:${await freePort()}`;
    provider.send(`${url}/oidc/callback`);
    await once(provider, 'message');
    platform = new Platform({
      LOG_LEVEL: 'debug',
      AVANTAN_PUBLIC_URL: url,
      AVANTAN_OIDC_ISSUER: issuer,
      AVANTAN_OIDC_CLIENT_ID: 'portal',
      AVANTAN_OIDC_APPLICANT_CLAIM: 'roll_number',
      AVANTAN_OIDC_ROLE_CLAIM: 'realm_access.roles',
      AVANTAN_OIDC_OPERATOR_ROLE: 'admissions',
      AVANTAN_OIDC_INSTITUTE_ROLE: 'reporting',
    });
    platform.url = url;
    await platform.start('--demo');
  });
  afterAll(async () => {
    provider?.kill();
    await platform?.discard();
  });

  for (const suite of [
    twoRoundsSuite,
    uploadsSuite,
    draftsSuite,
    frozenSuite,
    waitingSuite,
    smallGroupsSuite,
    rulebooksSuite,
    roundRulesSuite,
    situationSuite,
    refusalsSuite,
    actsSuite,
    deskSuite,
    signInSuite,
    servingSuite,
  ])
    suite(() => platform, browser);
});
