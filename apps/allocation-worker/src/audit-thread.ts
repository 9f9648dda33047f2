// The entry of the thread that `startAudit` starts. It is sent the allotments, and posts its audit.
import { parentPort, workerData } from 'node:worker_threads';
import type { Allotment } from '@avantan/market';
import type { RoundFacts } from '@avantan/verifier';
import { prepareAudit } from './audit-round';
import { type SentMarket, receivedMarket } from './sent-market';

const { facts, market } = workerData as { facts: RoundFacts; market: SentMarket };
const audit = prepareAudit(facts, receivedMarket(market));
parentPort!.once('message', (allotments: string) =>
  parentPort!.postMessage(audit(JSON.parse(allotments) as Allotment[])),
);
