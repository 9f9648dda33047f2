import { type Cause, inWords } from './miss';

it.each<[Cause, string]>([
  [{ reason: 'NOT_RANKED', meritList: '' }, 'These seats go by the main merit list, and you have no rank on it.'],
  [
    { reason: 'NOT_ELIGIBLE', requirement: '!quota:state:GOA;!rural', onlyFor: 'PwD;!veteran' },
    'These seats are only for applicants whose quota is not state:GOA, and who are not listed as "rural". The roll does not show that for you. ' +
      'These seats are only for applicants who claim PwD, and who do not claim veteran. Your claims do not meet that.',
  ],
  [
    { reason: 'LEFT_OUT_BY_RESPONSE', response: 'SLIDE' },
    'You answered SLIDE, which keeps you at your institute, so you were not considered here.',
  ],
  [
    { reason: 'RESERVE', rank: 5, neededRank: 1, reserves: ['PwD', 'women'] },
    'You needed rank 1, and yours is 5. Someone behind you has a seat here because some are reserved for PwD or women applicants.',
  ],
])('puts %j into words', (cause, words) => {
  expect(inWords(cause, 'OPEN')).toBe(words);
});
