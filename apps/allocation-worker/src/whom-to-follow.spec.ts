import { type Counselling, unknownCounselling } from '@avantan/counselling';
import { nextToClose } from './whom-to-follow';

const withRound = (id: string, state?: string, day = 1, kind = 'REGULAR') =>
  ({
    ...unknownCounselling(id),
    rounds: state
      ? [{ state, kind, closesAt: `2027-06-0${day}`, cutOff: /OPEN|SCHEDULED/.test(state) ? null : 5 }]
      : [],
  }) as Counselling;

it.each([
  ['the one that closes first', [withRound('a'), withRound('b', 'OPEN', 3), withRound('c', 'SCHEDULED', 2)], 'c'],
  ['the first, if none has a round to come', [withRound('a', 'PUBLISHED'), withRound('b')], 'a'],
  ['none while a round awaits its result', [withRound('a', 'OPEN', 2), withRound('b', 'CLOSED')], undefined],
  ['an open one, past one that awaits an operator', [withRound('a', 'ALLOCATED'), withRound('b', 'OPEN', 2)], 'b'],
  ['none that has failed, and may be retried', [withRound('a', 'FAILED')], undefined],
  ['none that is over', [withRound('a', 'PUBLISHED', 1, 'FINAL')], undefined],
])('follows %s', (_, counsellings, id) => expect(nextToClose(counsellings)?.id).toBe(id));
