// What `import … from 'avantan'` gives.
export * from '@avantan/engine';
export { compare, type Finding, verify } from '@avantan/verifier';
export { createMarket, InputError } from '@avantan/market';
export { loadRulebook } from '@avantan/market-files';
export type {
  Allocation,
  Allotment,
  ApplicantDescription,
  Choice,
  Counting,
  Holder,
  Ladder,
  Lending,
  Market,
  MarketDescription,
  Reserves,
  Rulebook,
  SeatStatus,
  Stage,
} from '@avantan/market';
