import { raise } from '@avantan/http';

const LONGEST_TEXT = 2000;

/** For an input in which what is left out stays (undefined), and empty text removes (null). */
export function changedText(name: string, given: string | null | undefined): string | null | undefined {
  if (given == null) return undefined;
  if (given.length <= LONGEST_TEXT) return given.trim() || null;
  return raise({
    code: 'BAD_USER_INPUT',
    message: `${name} can have ${LONGEST_TEXT} characters at most, and has ${given.length}.`,
  });
}
