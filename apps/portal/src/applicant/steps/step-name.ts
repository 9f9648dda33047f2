import { language } from '../../language/language';
import { w } from './steps.words';

/** A rulebook names its own steps. Only those of the shipped ones can be translated. */
export function stepName(name: string): string {
  return name === 'fee' || name === 'documents' ? w[name] : name;
}

/** For the middle of a sentence. */
export function stepNames(names: readonly string[]): string {
  return new Intl.ListFormat(`${language()}-IN`).format(names.map((name) => `“${stepName(name)}”`));
}
