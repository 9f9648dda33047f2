import { overLimit } from '@avantan/tables';
import { DEEPEST_TYPE } from './limits';

/** To follow the type in a message. */
export function nestingFault(type: string): string | undefined {
  return type.split('/').length > DEEPEST_TYPE
    ? `nests ${overLimit(DEEPEST_TYPE, 'level')}. Use a shorter path.`
    : undefined;
}
