import 'reflect-metadata';
import { listenAddress, logger } from '@avantan/service';
import type { DynamicModule, LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { FaultFilter } from './fault-filter';

/** Holds the longest list of choices, with room to spare. */
const BODY_LIMIT = 2 << 20;

const nestLogger: LoggerService = {
  log: (message: unknown) => logger.debug(String(message)),
  warn: (message: unknown) => logger.warn(String(message)),
  error: (message: unknown) => logger.error(String(message)),
};

export async function createApp(module: DynamicModule): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({ bodyLimit: BODY_LIMIT });
  const app = await NestFactory.create<NestFastifyApplication>(module, adapter, {
    logger: nestLogger,
    abortOnError: false,
  });
  return app.useGlobalFilters(new FaultFilter());
}

/** Returns the URL that it listens on. */
export async function listen(app: NestFastifyApplication): Promise<string> {
  const { port, host } = listenAddress();
  try {
    await app.listen(port, host);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use. Stop what is using it, or choose another with --port.`, { cause: error });
  }
  return app.getUrl();
}
