import { isStorable } from '@avantan/counselling';
import { raise } from '@avantan/http';
import type { PipeTransform } from '@nestjs/common';

/** Refuses an argument that the database would choke on. Commands' inputs are checked by their own schema. */
export class StorableTextPipe implements PipeTransform {
  transform(argument: unknown): unknown {
    const values = typeof argument === 'object' && argument !== null ? Object.values(argument) : [argument];
    if (values.every((value) => typeof value !== 'string' || isStorable(value))) return argument;
    return raise({
      code: 'BAD_USER_INPUT',
      message: 'An argument has a zero byte or half of a surrogate pair, so it is not text.',
    });
  }
}
