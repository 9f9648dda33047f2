import { shippedRulebook, shippedRulebooks } from '@avantan/market-files';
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
  if (name !== undefined) return void process.stdout.write(shippedRulebook(name).text);
  const shipped = [...shippedRulebooks()];
  const width = Math.max(...shipped.map(([key]) => key.length));
  console.log(shipped.map(([key, { rules }]) => `${key.padEnd(width)}  ${rules.title}`).join('\n'));
}
