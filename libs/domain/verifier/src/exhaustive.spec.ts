import { allocate } from '@avantan/engine';
import { createMarket } from '@avantan/market';
import { everyMarket, heldWithLadders, literalAllocation } from '@avantan/oracle';
import { isDeepStrictEqual } from 'node:util';
import { everyAllotment, isRight } from './testing/exhaustive/every-allotment';
import { FEATURES } from './testing/exhaustive/features';
import { LARGE } from './testing/exhaustive/large';
import type { Trial } from './testing/exhaustive/parts';
import { SMALL } from './testing/exhaustive/small';
import { verify } from './verify';

const trials = Object.entries<Trial>(process.env.EXHAUSTIVE === 'large' ? LARGE : SMALL);

it.each(trials)("accepts the literal rule's result and no other allotment, in every market of %s", (_, trial) => {
  const size = { markets: 0, allotments: 0 };
  let idle = trial.features;

  for (const plain of everyMarket(trial)) {
    const market = createMarket(plain);
    const right = literalAllocation(plain, heldWithLadders(plain)).allotments;
    const allotments = everyAllotment(plain, right, trial.marked);
    const accepted = allotments.filter((allotment) => verify(market, allotment).length === 0);

    // Each seat of the right result is given with its mark or without, so it comes in several forms.
    const found = {
      engine: allocate(market).allotments,
      forms: accepted.length,
      wrong: accepted.filter((one) => !isRight(one, right)),
    };
    const expected = { engine: right, forms: 2 ** right.length, wrong: [] };
    // A failure prints the market too.
    if (!isDeepStrictEqual(found, expected)) expect({ plain, ...found }).toEqual(expected);

    size.markets++;
    size.allotments += allotments.length;
    idle = idle.filter((feature) => !FEATURES[feature](plain, right));
  }
  expect({ size, idle }).toEqual({ size: trial.size, idle: [] });
});
