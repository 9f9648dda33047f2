export * from './kafka-client';
export type { ReadMessage } from './read-topic';
export * from './settings';
export * from './shipper';
