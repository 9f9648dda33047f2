// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Other projects that import this need it too.
/// <reference path="./kafkajs-files.d.ts" />
import type { Socket } from 'node:net';
import loggers from 'kafkajs/src/loggers/index.js';
import connection from 'kafkajs/src/network/connection.js';
import requestQueue from 'kafkajs/src/network/requestQueue/index.js';
import sockets from 'kafkajs/src/network/socketFactory.js';
import encoder from 'kafkajs/src/protocol/encoder.js';
import errors from 'kafkajs/src/protocol/error.js';
import keys from 'kafkajs/src/protocol/requests/apiKeys.js';
import definitions from 'kafkajs/src/protocol/requests/index.js';
import type { KafkaSettings } from './settings';

// kafkajs's admin, producer and consumer ask about every topic, and wait on a silent broker for minutes. So we use only
// the parts beneath them. Those are not its public interface, which is why package.json names its exact version.

export interface Exchange {
  readonly request: { readonly apiKey: number; encode(): Promise<Encoder> };
  readonly response: { decode(bytes: Buffer): Promise<unknown>; parse(decoded: unknown): Promise<unknown> };
}

export type Versions = Record<number, { readonly maxVersion: number } | undefined>;

export interface RawConnection {
  readonly requestQueue: { readonly throttledUntil: number };
  connect(): Promise<unknown>;
  setVersions(versions: Versions): void;
  setSupportAuthenticationProtocol(isSupported: boolean): void;
  send(exchange: Exchange): Promise<unknown>;
}

interface RawOptions extends Pick<KafkaSettings, 'ssl' | 'sasl'> {
  readonly host: string;
  readonly port: number;
}

interface Encoder {
  writeInt8(value: number): Encoder;
  writeInt32(value: number): Encoder;
  writeBoolean(value: boolean): Encoder;
  writeString(value: string): Encoder;
  writeArray(values: readonly (string | Encoder)[]): Encoder;
}

interface Definition {
  readonly versions: readonly string[];
  protocol(choice: { version: number }): (fields: object) => Exchange;
}

export const Encoder = encoder as new () => Encoder;
export const apiKeys = keys as Record<string, number>;
export const { requests } = definitions as { requests: Record<string, Definition> };
export const { createErrorFromCode } = errors as {
  createErrorFromCode: (code: number) => Error & { type: string; retriable: boolean };
};

const Connection = connection as new (options: object) => RawConnection;
const openSocket = (sockets as () => (options: object) => Socket)();
const logger = (loggers as { createLogger(options: object): object }).createLogger({
  level: 0,
  logCreator: () => () => undefined,
});

/** It has no deadline of its own. */
export function rawConnection(options: RawOptions, onSocket: (socket: Socket) => void): RawConnection {
  const socketFactory = (target: object): Socket => {
    const socket = openSocket(target);
    onSocket(socket);
    return socket;
  };
  const never = { enforceRequestTimeout: false, connectionTimeout: 2 ** 31 - 1 };
  return new Connection({ ...options, ...never, clientId: 'avantan', logger, socketFactory });
}

interface RequestQueue {
  readonly pending: readonly unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

// kafkajs checks each connection's waiting requests on a timer that sets itself again, with a negative delay, even when
// none waits. An idle connection so wakes its process every millisecond. A request that must wait sets the timer itself.
const { prototype } = requestQueue as { prototype: RequestQueue };
const schedule = prototype.scheduleCheckPendingRequests;
prototype.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) schedule.call(this);
};
