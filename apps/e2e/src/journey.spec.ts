import { checksStages } from './journey/checks';
import { College } from './journey/college';
import { finalListsStages } from './journey/final-lists';
import { firstRoundStages } from './journey/first-round';
import { laterRoundsStages } from './journey/later-rounds';
import { openingStages } from './journey/opening';
import { describeWithChromium } from './testing/browser';

describeWithChromium('a whole admission, from an empty server, with no command line', (browser) => {
  const college = new College(500);
  beforeAll(() => college.start(browser()));
  afterAll(() => college.stop());

  for (const stages of [openingStages, firstRoundStages, checksStages, laterRoundsStages, finalListsStages])
    stages(college);
});
