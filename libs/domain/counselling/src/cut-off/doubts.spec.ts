import { currentRound } from '../counselling/counselling';
import { type Person, row, Scenario } from '../testing/scenario';
import { doubtsAbout } from './doubts';

const SEATS = [
  row('P', 'OPEN', 4, { reserves: { PwD: 2, 'PwD/blind': 1 } }),
  row('P', 'SC', 2),
  row('P', 'ST', 0),
  row('Q', 'SC', 3, { requires: 'female;!state:GOA' }),
  row('R', 'OPEN', 5, { onlyFor: 'veteran' }),
];
const EVERYTHING = { category: 'SC', horizontal: ['pwd/blind'], tags: ['Female'] };

function allocated(people: Record<string, Person>) {
  const s = new Scenario(SEATS, people).open();
  s.operate('rescheduleRound', { round: 1, publish: 'UNLESS_DOUBTFUL' });
  s.close().allocate().publishIfAutomatic();
  const doubts = doubtsAbout(s.market!, s.result!.summary.seated);
  return [currentRound(s.counselling)?.state ?? 'PUBLISHED', ...doubts.map((one) => Object.values(one).join(' '))];
}

describe('a round that publishes itself unless it is doubtful', () => {
  it('does so when every reserve has a claimant, whether or not she chose it', () => {
    const people = { a: { rank: 1, choices: ['P'], ...EVERYTHING }, b: { rank: 2, horizontal: ['veteran'] } };
    expect(allocated(people)).toEqual(['PUBLISHED']);
  });

  it('waits when it seats nobody', () => {
    const people = { a: { rank: 1, ...EVERYTHING }, b: { rank: 2, horizontal: ['veteran'] } };
    expect(allocated(people)).toEqual(['ALLOCATED', 'NOBODY_SEATED  14']);
  });

  it('waits, and names each reserve that nobody claims', () => {
    expect(allocated({ a: { rank: 1, choices: ['P'], horizontal: ['PwD'], tags: ['female', 'state:GOA'] } })).toEqual([
      'ALLOCATED',
      'CATEGORY_UNCLAIMED SC 5',
      'TYPE_UNCLAIMED PwD/blind 1',
      'TYPE_UNCLAIMED veteran 5',
      'REQUIREMENT_UNMET female;!state:GOA 3',
    ]);
  });
});
