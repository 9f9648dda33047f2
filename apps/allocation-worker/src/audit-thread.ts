// The entry of the thread that `startAudit` starts. It is sent the allotments, and posts its audit.
import { parentPort, workerData } from 'node:worker_threads';
import type { Allotment } from '@avantan/market';
import { Auditor } from '@avantan/verifier';
import { type SentMarket, receivedMarket } from './sent-market';

const auditor = new Auditor(receivedMarket(workerData as SentMarket)).prepare();
parentPort!.once('message', (allotments: string) =>
  parentPort!.postMessage(auditor.audit(JSON.parse(allotments) as Allotment[])),
);
