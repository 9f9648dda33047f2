import type { Database } from '@avantan/database';
import type { Api } from './api';

/** A running Avantan, however it is put together. The suites ask no more of it than this. */
export interface Deployment {
  /** For a test's own files. */
  readonly folder: string;
  /** By way of its own gateways, unless other addresses are given. */
  api(gateways?: string[]): Api;
  /** Stops the services in good order, and starts them again. */
  restart(): Promise<void>;
  /** For what no user can do. */
  withDatabase<T>(work: (db: Database) => Promise<T>): Promise<T>;
  /** Makes the log, but not the store, lose events of a counselling. Returns what mends it. */
  damageLog(counselling: string): Promise<() => Promise<unknown>>;
}
