import { InputError, quote, ROUNDINGS, type Shares } from '@avantan/market';
import { PWD_FORMS, type PwdForm } from '../josaa/convert-josaa';
import { DATE_ORDERS } from '../rank/dates';
import type { RankRules } from '../rank/rank-roll';
import { horizontalShares, verticalShares } from '../roster/shares';

/** The options of `convert`, `roster` and `rank` that are given once. `by` can be repeated. */
export const RECIPE_FIELDS = ['pwd', 'vertical', 'horizontal', 'rounding', 'list', 'dates', 'tieSeed'] as const;

/** As a command line or a form gives it. */
export type RecipeText = Partial<Record<(typeof RECIPE_FIELDS)[number], string>> & { readonly by?: readonly string[] };

/** What to make of files on their way in, in place of running `convert`, `roster` or `rank` first. */
export interface Recipe {
  readonly pwd?: PwdForm;
  /** The seats file has only totals, to be split so. */
  readonly shares?: Shares;
  /** The roll has marks, to be ranked so. */
  readonly ranking?: RankRules;
}

type Given = Partial<Record<'seats' | 'applicants' | 'ranks', unknown>>;

/** Throws an `InputError`, also for an option that these files give nothing to do. */
export function recipeIn(text: RecipeText, files: Given): Recipe {
  const { vertical, horizontal, by = [], tieSeed } = text;
  const list = text.list?.trim().toLowerCase();
  const pwd = oneOf('pwd', text.pwd, PWD_FORMS);
  const rounding = oneOf('rounding', text.rounding, ROUNDINGS);
  const dates = oneOf('dates', text.dates, DATE_ORDERS);
  const isRoster = (vertical ?? horizontal ?? rounding) !== undefined;
  const isRanking = by.length > 0;

  const faults = [
    (pwd || isRoster) && !files.seats && '--pwd, --vertical, --horizontal and --rounding need a file of seats.',
    pwd && isRoster && "--pwd is for JoSAA's matrix, and shares are for a file of totals. Give one or the other.",
    isRanking && !files.applicants && '--by needs a roll with marks.',
    isRanking && files.ranks && '--by makes ranks from marks. Give that or a file of ranks, not both at once.',
    !isRanking && (list ?? dates ?? tieSeed) !== undefined && '--list, --dates and --tie-seed here need --by.',
  ].filter((fault) => typeof fault === 'string');
  if (faults.length > 0) throw new InputError(faults);

  return {
    pwd,
    ...(isRoster && {
      shares: {
        vertical: verticalShares(vertical),
        horizontal: horizontalShares(horizontal),
        rounding: rounding ?? ROUNDINGS[0],
      },
    }),
    ...(isRanking && { ranking: { by, list, tieSeed, dates } }),
  };
}

function oneOf<Word extends string>(name: string, text: string | undefined, words: readonly Word[]): Word | undefined {
  const word = words.find((other) => other === text);
  if (word || text === undefined) return word;
  throw new InputError([`--${name} cannot be ${quote(text)}. Give ${words.join(' or ')}.`]);
}
