import type { Refusal } from '@avantan/counselling';
import { Failure } from '@avantan/http';
import type { FileReading } from '@avantan/tables';

/** What was read before the files were refused. A column that was taken wrongly is often the cause. */
export interface SoFar {
  readonly warnings: readonly string[];
  readonly readings: readonly FileReading[];
}

export class RefusedFiles extends Failure {
  constructor(
    message: string,
    readonly soFar: SoFar,
  ) {
    super('BAD_USER_INPUT', message);
  }
}

export function refuseUpload({ code, message }: Pick<Refusal, 'code' | 'message'>, soFar: SoFar): never {
  throw code === 'BAD_USER_INPUT' ? new RefusedFiles(message, soFar) : new Failure(code, message);
}
