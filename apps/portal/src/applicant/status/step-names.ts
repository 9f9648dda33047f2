import { language } from '../../language/language';
import { stepName } from '../../language/names';

/** For the middle of a sentence. */
export function stepNames(names: readonly string[]): string {
  return new Intl.ListFormat(`${language()}-IN`).format(names.map((name) => `“${stepName(name)}”`));
}
