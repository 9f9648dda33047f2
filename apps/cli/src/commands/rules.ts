import { InputError, quote } from '@avantan/market';
import { shippedHint, shippedRulebooks } from '@avantan/market-files';
import { Command } from 'commander';

const HELP = `
Give a name to --rules, or save a rulebook to change it.

Examples:
  avantan rules
  avantan rules mcc > our-rules.yaml`;

export function rulesCommand(): Command {
  return new Command('rules')
    .description('list the shipped rulebooks, or print one')
    .argument('[name]', 'the one to print')
    .addHelpText('after', HELP)
    .action(run);
}

function run(name: string | undefined): void {
  const shipped = shippedRulebooks();
  if (name === undefined) {
    const width = Math.max(...[...shipped.keys()].map(({ length }) => length));
    return console.log([...shipped].map(([key, { rules }]) => `${key.padEnd(width)}  ${rules.title}`).join('\n'));
  }
  const found = shipped.get(name.toLowerCase());
  if (!found) throw new InputError([`No shipped rulebook is named ${quote(name)}.${shippedHint(name)}`]);
  process.stdout.write(found.text);
}
