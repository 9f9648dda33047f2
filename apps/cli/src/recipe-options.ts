import { DATE_ORDERS, DEFAULT_SHARES, PWD_FORMS } from '@avantan/converters';
import { ROUNDINGS } from '@avantan/market';
import { type Command, Option } from 'commander';
import { repeated } from './options';

/** Options that do, to a file on its way in, what `convert`, `roster` and `rank` do. Add them last, as they have headings. */
export function withRecipeOptions(command: Command): Command {
  return command
    .optionsGroup("For JoSAA's matrix, as in convert:")
    .addOption(new Option('--pwd <form>', 'PwD seats as a floor within each category, or apart').choices(PWD_FORMS))
    .optionsGroup('To split a file of totals, as in roster, give any of:')
    .option('--vertical <shares>', `percentages of a programme (default: ${DEFAULT_SHARES.vertical})`)
    .option('--horizontal <shares>', `percentages of each category, or "none" (default: ${DEFAULT_SHARES.horizontal})`)
    .addOption(new Option('--rounding <rule>', 'what becomes of fractions of a seat').choices(ROUNDINGS))
    .optionsGroup('To rank a roll by its marks, as in rank:')
    .option(
      '--by <column>',
      'a column or a sum of columns, with :asc for lowest first; repeat it to break ties',
      repeated,
    )
    .option('--list <name>', 'the merit list to make, in place of rank')
    .addOption(new Option('--dates <order>', 'how to read 01/02/2008').choices(DATE_ORDERS));
}
