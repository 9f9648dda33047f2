import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { didYouMean, InputError, quote, type Rulebook, type WrittenRulebook } from '@avantan/market';
import { parseRulebook } from './parse-rulebook';

let shipped: ReadonlyMap<string, WrittenRulebook> | undefined;

/** By name. */
export function shippedRulebooks(): ReadonlyMap<string, WrittenRulebook> {
  if (shipped) return shipped;
  const folder = shippedFolder();
  const files = readdirSync(folder).filter((file) => file.endsWith('.yaml'));
  return (shipped = new Map(
    files.sort().map((file) => {
      const text = readFileSync(join(folder, file), 'utf8');
      return [file.replace(/\.yaml$/, ''), { text, rules: parseRulebook(text, file) }];
    }),
  ));
}

/** Throws an `InputError` if none has this name. */
export function shippedRulebook(name: string): WrittenRulebook {
  const found = shippedRulebooks().get(name.toLowerCase());
  if (!found) throw new InputError([`No shipped rulebook is named ${quote(name)}.${shippedHint(name)}`]);
  return found;
}

/** Takes a rulebook's text, or the name of a shipped one. Throws an `InputError`. */
export function resolveRulebook(textOrName: string): WrittenRulebook {
  const name = textOrName.trim();
  return /^[\w./\\-]{1,100}$/.test(name)
    ? shippedRulebook(name)
    : { text: textOrName, rules: parseRulebook(textOrName) };
}

/** Takes a rulebook's text, in YAML or JSON, or the name of a shipped one. Throws an `InputError`. */
export function loadRulebook(textOrName: string): Rulebook {
  return structuredClone(resolveRulebook(textOrName).rules);
}

export function shippedHint(name: string): string {
  const names = [...shippedRulebooks().keys()];
  return didYouMean(name, names, ` The shipped ones are ${names.join(', ')}.`);
}

/** It is at the top of the package. This code is nearer to that once built than it is in the source. */
function shippedFolder(): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, 'rulebooks', 'paper.yaml'))) return join(folder, 'rulebooks');
  throw new Error('The folder "rulebooks" is missing from this copy of Avantan. Install it again.');
}
