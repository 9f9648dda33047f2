import { type Offer, rulesIn, withRules } from './map-rules';

export const KINDS = ['seats', 'applicants', 'ranks', 'choices'] as const;

export type Kind = (typeof KINDS)[number];

export interface Share {
  readonly name: string;
  readonly percent: string;
}

export interface Shares {
  readonly vertical: readonly Share[];
  readonly horizontal: readonly Share[];
  readonly rounding: string;
}

/** One thing that applicants are compared by: a column, or a weighted sum of columns. */
export interface Criterion {
  readonly terms: readonly { readonly column: string; readonly weight: string }[];
  readonly order: string;
  /** Whether digits are dates or numbers, once the server has asked. */
  readonly form?: string;
}

export interface Ranking {
  readonly criteria: readonly Criterion[];
  readonly list?: string;
  readonly dates?: string;
  /** Those still tied get ranks of their own, by the counselling's lottery. */
  readonly drawsLots?: boolean;
}

/** Her files, and all that she has said of them. */
export interface UploadForm {
  readonly files: Partial<Record<Kind, File>>;
  /** A rule on each line. */
  readonly map: string;
  /** The rules in it that the page wrote, and not she. */
  readonly guesses?: readonly string[];
  readonly pwd?: string;
  readonly shares?: Shares;
  readonly ranking?: Ranking;
}

export type ChangeForm = (change: Partial<UploadForm>) => void;

const sharesOf = (percents: Record<string, string>): Share[] =>
  Object.entries(percents).map(([name, percent]) => ({ name, percent }));

/** Those of central institutions, which reserve nothing for women as a rule. */
export const USUAL_SHARES: Shares = {
  vertical: sharesOf({ SC: '15', ST: '7.5', OBC: '27', EWS: '10' }),
  horizontal: sharesOf({ women: '', PwD: '5' }),
  rounding: 'carry',
};

export const NO_CRITERION: Criterion = { terms: [{ column: '', weight: '' }], order: 'desc' };

const LOWEST_FIRST = /birth|born|\bd\.?o\.?b\b|rank|जन्म|रैंक/i;

/** The order in which a column of this name is most likely meant. She sees it, and can turn it round. */
export function usualOrderOf(name: string): string {
  return LOWEST_FIRST.test(name) ? 'asc' : 'desc';
}

/** The texts that go with the files. The options of a file that is not chosen wait for it, and are not sent. */
export function textsOf(form: UploadForm, tieSeed: string | null): Partial<Record<string, string | string[]>> {
  const { files, map, pwd, shares, ranking } = form;
  // A tie-breaker must not pass for the score because that was left blank.
  const isRanked = files.applicants && ranking && sumOf(ranking.criteria[0]!) !== '';
  return {
    map: rulesIn(map).join('\n'),
    ...(files.seats && { pwd }),
    ...(files.seats &&
      shares && {
        vertical: listed(shares.vertical),
        horizontal: listed(shares.horizontal),
        rounding: shares.rounding,
      }),
    ...(isRanked && {
      by: ranking.criteria.filter(sumOf).map((one) => [sumOf(one), one.form, one.order].filter(Boolean).join(':')),
      list: ranking.list,
      dates: ranking.dates,
      tieSeed: (ranking.drawsLots && tieSeed) || undefined,
    }),
  };
}

/** What taking a message's offer changes. */
export function changeFor({ rules, option }: Offer, { map, ranking }: UploadForm): Partial<UploadForm> {
  if (!option) return { map: withRules(map, rules) };
  const { name, value } = option;
  if (name === 'pwd') return { pwd: value };
  if (name === 'rounding') return { shares: USUAL_SHARES };
  if (name === 'dates') return { ranking: ranking && { ...ranking, dates: value } };
  const { sum, ...stated } = criterionIn(value);
  const criteria = ranking?.criteria.map((one) => (sumOf(one) === sum ? { ...one, ...stated } : one));
  return { ranking: criteria && { ...ranking, criteria } };
}

export function criterionIn(text: string): { sum: string; form?: string; order?: string } {
  const [, sum = '', form, order] = /^(.*?)(?::(date|number))?(?::(asc|desc))?$/s.exec(text)!;
  return { sum, ...(form && { form }), ...(order && { order }) };
}

function sumOf({ terms }: Criterion): string {
  const picked = terms.filter(({ column }) => column !== '');
  return picked.map(({ column, weight }) => (weight && terms.length > 1 ? `${weight}*${column}` : column)).join('+');
}

function listed(shares: readonly Share[]): string {
  const given = shares.filter(({ percent }) => Number(percent) !== 0);
  return given.map(({ name, percent }) => `${name}=${percent}`).join(',') || 'none';
}
