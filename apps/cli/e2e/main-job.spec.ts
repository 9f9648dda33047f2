import { describeWithRealData } from '../src/testing/shared-data';
import { mainJobSuite } from './suites/main-job';
import { Platform } from './testing/platform';

describeWithRealData('a whole counselling', () => {
  let platform: Platform;
  beforeAll(async () => (platform = await new Platform().start()));
  afterAll(() => platform.discard());
  mainJobSuite(() => platform);
});
