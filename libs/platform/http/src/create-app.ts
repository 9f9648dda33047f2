import 'reflect-metadata';
import { listenHost, logger } from '@avantan/service';
import type { DynamicModule, LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { answerFault, FaultFilter } from './fault-filter';

/** Holds the longest list of choices, with room to spare. */
export const BODY_LIMIT = 2 << 20;
/** Connections not yet accepted. Past this the kernel drops them in silence, and callers wait seconds to try again. */
const BACKLOG = 4096;

const nestLogger: LoggerService = {
  log: (message: unknown) => logger.debug(String(message)),
  warn: (message: unknown) => logger.warn(String(message)),
  error: (message: unknown) => logger.error(String(message)),
};

/** A route keeps the error handler that there was when it was added, and Nest would set its own only after the routes. */
class Adapter extends FastifyAdapter {
  constructor(bodyLimit: number) {
    super({ bodyLimit, frameworkErrors: answerFault });
    this.getInstance().setErrorHandler(answerFault);
  }

  override setErrorHandler(): ReturnType<FastifyAdapter['setErrorHandler']> {
    return this.getInstance();
  }
}

export async function createApp(module: DynamicModule, bodyLimit = BODY_LIMIT): Promise<NestFastifyApplication> {
  const adapter = new Adapter(bodyLimit);
  const app = await NestFactory.create<NestFastifyApplication>(module, adapter, {
    logger: nestLogger,
    abortOnError: false,
  });
  // Closing waits for every connection, and one that was busy at that moment would afterwards idle for over a minute.
  adapter.getInstance().addHook('preClose', (done) => {
    setInterval(() => adapter.getInstance().server.closeIdleConnections(), 100).unref();
    done();
  });
  return app.useGlobalFilters(new FaultFilter());
}

/** Returns the URL that it listens on. */
export async function listen(app: NestFastifyApplication, usualPort: number): Promise<string> {
  const port = Number(process.env.PORT || usualPort);
  try {
    await app.listen({ port, host: listenHost(), backlog: BACKLOG });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use. Stop what is using it, or choose another.`, { cause: error });
  }
  return app.getUrl();
}
