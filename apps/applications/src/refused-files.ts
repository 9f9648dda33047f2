import type { WhatWasRead } from '@avantan/converters';
import type { Refusal } from '@avantan/counselling';
import { Failure } from '@avantan/http';

/** It comes with what was read, since a column that was taken wrongly is often the cause. */
export class RefusedFiles extends Failure {
  constructor(
    message: string,
    readonly soFar: WhatWasRead,
  ) {
    super('BAD_USER_INPUT', message);
  }
}

export function refuseUpload({ code, message }: Refusal, soFar: WhatWasRead): never {
  throw code === 'BAD_USER_INPUT' ? new RefusedFiles(message, soFar) : new Failure(code, message);
}
