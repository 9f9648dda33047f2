// What `import … from 'avantan'` gives.
export * from '@avantan/engine';
export { compare, type Finding, verify } from '@avantan/verifier';
export { createMarket, InputError } from '@avantan/market';
export type {
  Allocation,
  Allotment,
  ApplicantDescription,
  Choice,
  Counting,
  Holder,
  Lending,
  Market,
  MarketDescription,
  Reserves,
  SeatStatus,
} from '@avantan/market';
