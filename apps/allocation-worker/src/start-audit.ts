import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Allotment, Market } from '@avantan/market';
import { type Audit, Auditor } from '@avantan/verifier';
import { sentMarket } from './sent-market';

/** A smaller roll is audited in less time than it takes to send it to a thread. */
const WORTH_A_THREAD = 10_000;

export interface PendingAudit {
  of(allotments: readonly Allotment[]): Promise<Audit>;
  end(): void;
}

/** Starts the verifier on another core. It solves the market its own way while the engine does, and then compares. */
export function startAudit(whole: Market): PendingAudit {
  if (whole.applicants.length < WORTH_A_THREAD)
    return { of: (allotments) => Promise.resolve(new Auditor(whole).audit(allotments)), end: () => undefined };

  const market = sentMarket(whole);
  const transferList = [market.choices.codes.buffer as ArrayBuffer];
  const thread = new Worker(new URL('audit-thread.js', import.meta.url), {
    workerData: market,
    transferList,
  });
  const answer = once(thread, 'message').then(([audit]) => audit as Audit);
  // Nobody awaits it if the engine fails.
  answer.catch(() => undefined);
  return {
    of(allotments) {
      thread.postMessage(JSON.stringify(allotments));
      return answer;
    },
    end: () => void thread.terminate(),
  };
}
