import { NOT_AFTER } from '@avantan/http';
import type { FastifyInstance } from 'fastify';

const PAUSE = 750;

/**
 * Sends "102 Processing" to a gateway for as long as its request is under way and `check` passes. So it can wait
 * minutes for an import, and still give up in seconds on a copy or a connection that has gone silent.
 */
export function sendSignsOfWork(server: FastifyInstance, check: () => Promise<void>): void {
  server.addHook('onRequest', ({ headers }, { raw }, done) => {
    if (headers[NOT_AFTER] === undefined) return done();
    const signal = async (): Promise<void> => {
      const isWell = await check().then(
        () => true,
        () => false,
      );
      if (raw.headersSent || raw.destroyed) return;
      if (isWell) raw.writeProcessing();
      timer.refresh();
    };
    const timer = setTimeout(() => void signal(), PAUSE);
    raw.once('close', () => clearTimeout(timer));
    done();
  });
}
