import { allocate } from '@avantan/engine';
import { createMarket } from '@avantan/market';
import { laterRoundWithLadders, SMALL } from '@avantan/oracle';
import fc from 'fast-check';
import { prepareAudit } from './audit-round';
import { receivedMarket, sentMarket } from './sent-market';

const facts = { counselling: 'c', round: 1, kind: 'REGULAR', cutOff: '2027-06-01T00:00:00.000Z' };

it('gives another thread a market with the same audit and digests', () => {
  fc.assert(
    fc.property(laterRoundWithLadders(SMALL), (description) => {
      const market = createMarket(description);
      const { allotments } = allocate(market);
      const audit = prepareAudit(facts, market)(allotments);
      expect(audit.digests).toBeDefined();
      expect(prepareAudit(facts, receivedMarket(structuredClone(sentMarket(market))))(allotments)).toEqual(audit);
    }),
  );
});
