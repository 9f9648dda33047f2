import { statSync } from 'node:fs';
import { type Counting, InputError, LARGEST_NUMBER, type Rulebook, type Stage } from '@avantan/market';
import { type MarketRules, readRulebook, shippedHint, shippedRulebooks } from '@avantan/market-files';
import { fileSource } from '@avantan/tables';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { printWarnings } from './terminal';

export interface RuleOptions {
  readonly rules?: string;
  readonly round?: Stage;
  readonly transfer?: 'forward' | 'none';
  readonly counting?: Counting;
  readonly tieSeed?: string;
}

export function withRuleOptions(command: Command): Command {
  return command
    .option('--rules <file>', 'a rulebook, or the name of a shipped one: see "avantan rules"')
    .option(
      '--round <number|final>',
      "the binding round, which says which of the rulebook's ladders are on; 2,final gives both (default: all)",
      stageOf,
    )
    .addOption(
      new Option('--transfer <rule>', 'whether vacant OBC seats are lent to OPEN (default: forward)').choices([
        'forward',
        'none',
      ]),
    )
    .addOption(
      new Option('--counting <rule>', 'how an applicant counts toward reserves (default: one-to-all)').choices([
        'one-to-all',
        'one-to-one',
      ]),
    )
    .option('--tie-seed <text>', 'orders tied ranks by a lottery that anyone can repeat');
}

function stageOf(text: string): Stage {
  if (text.toLowerCase() === 'final') return { isFinal: true };
  const [, number, final] = /^(\d+)(,final)?$/i.exec(text) ?? [];
  if (Number(number) >= 1 && Number(number) <= LARGEST_NUMBER)
    return { round: Number(number), isFinal: final !== undefined };
  throw new InvalidArgumentError('Give the number of a binding round, from 1; or final; or both, as in 2,final.');
}

export async function loadRules(options: RuleOptions): Promise<MarketRules> {
  if (options.round && options.rules === undefined)
    throw new InputError(['--round says which ladders of a rulebook are on. Give --rules too, or leave it out.']);
  const rulebook = await loadRulebookOption(options.rules);
  refuseOverridden(rulebook, options);
  return marketRules(options, rulebook);
}

export function marketRules({ transfer, counting, tieSeed, round }: RuleOptions, rulebook?: Rulebook): MarketRules {
  return {
    lending: transfer === 'none' ? 'none' : 'all',
    counting: counting ?? 'one-to-all',
    tieSeed: tieSeed ?? null,
    ...(rulebook && { rulebook, stage: round }),
  };
}

/** A file of that name comes before a shipped rulebook. */
export async function loadRulebookOption(name: string | undefined): Promise<Rulebook | undefined> {
  if (name === undefined) return undefined;
  if (/^[\w-]{0,100}$/.test(name) && (statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? true)) {
    const shipped = shippedRulebooks().get(name.toLowerCase());
    if (!shipped) throw new InputError([`${name}: there is no such file or shipped rulebook.${shippedHint(name)}`]);
    return shipped.rules;
  }
  return (await readRulebook(fileSource(name), (warning) => printWarnings([warning]))).rules;
}

/** `prefix` starts the names of these flags. */
export function refuseOverridden(rulebook: Rulebook | undefined, flags: RuleOptions, prefix = '--'): void {
  const overridden = [
    ...(flags.transfer && rulebook?.ladders ? [['transfer', 'ladders']] : []),
    ...(flags.counting && rulebook?.counting ? [['counting', 'counting']] : []),
  ];
  if (overridden.length === 0) return;
  throw new InputError(
    overridden.map(
      ([flag, key]) => `The rulebook has "${key}", which overrides ${prefix}${flag}. Leave out one of the two.`,
    ),
  );
}
