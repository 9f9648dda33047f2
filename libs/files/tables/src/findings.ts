import { Problems } from '@avantan/market';

/** What reading files turns up: problems, which stop the work, and warnings, which do not. */
export class Findings {
  readonly problems = new Problems();
  readonly warnings: string[] = [];
}
