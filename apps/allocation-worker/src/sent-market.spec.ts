import { allocate } from '@avantan/engine';
import { createMarket, type Market } from '@avantan/market';
import { laterRoundWithLadders, SMALL } from '@avantan/oracle';
import { Auditor, roundDigests } from '@avantan/verifier';
import fc from 'fast-check';
import { receivedMarket, sentMarket } from './sent-market';

const facts = { counselling: 'c', round: 1, kind: 'REGULAR', cutOff: '2027-06-01T00:00:00.000Z' };

it('gives another thread a market with the same audit and digests', () => {
  fc.assert(
    fc.property(laterRoundWithLadders(SMALL), (description) => {
      const market = createMarket(description);
      const { allotments } = allocate(market);
      const verdictOn = (one: Market) => [new Auditor(one).audit(allotments), roundDigests(facts, one, allotments)];
      expect(verdictOn(receivedMarket(structuredClone(sentMarket(market))))).toEqual(verdictOn(market));
    }),
  );
});
