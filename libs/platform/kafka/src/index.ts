export * from './kafka-client';
export type { OnMessage, ReadMessage } from './read-topic';
export * from './settings';
export * from './shipper';
