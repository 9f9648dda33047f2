import { dishonestSuite } from './proofs/dishonest';
import { keysSuite } from './proofs/keys';
import { pagesSuite } from './proofs/pages';
import { signaturesSuite } from './proofs/signatures';
import { describeWithChromium } from './testing/browser';
import { Platform } from './testing/platform';

const platform = new Platform();
beforeAll(() => platform.start());
afterAll(() => platform.discard());

signaturesSuite(platform);
describeWithChromium('in a browser', (browser) => {
  for (const suite of [pagesSuite, dishonestSuite, keysSuite]) suite(platform, browser);
});
