import {
  OPEN,
  quote,
  rankColumn,
  requiredTags,
  type RollEntry,
  type SeatMatrix,
  tagKey,
  typeKey,
  typesGivenBy,
} from '@avantan/market';
import { type Header, type Statement, statementsText } from '@avantan/tables';
import { commonClaimIn, genderIn, isGenderColumn, phrasesIn, squeezed, yesOrNo } from '../claims/claim-names';
import type { KnownClaims } from '../claims/known-claims';
import { claimsNamedBy } from './claim-column';

const MOST_OFFERS = 4;
const REVISED = /\b(?:verified|revised|final|corrected|modified|updated|new) (?:categ|communit|caste|rank|merit)/;
const UNFIT = /^(?:fail(?:ed)?|rejected|withdrawn|cancell?ed|(?:dis|not )qualified|(?:in|not )eligible)$/i;

/** What a roll is judged against. */
interface Roll {
  readonly entries: readonly RollEntry[];
  readonly seats: SeatMatrix | undefined;
  readonly known: KnownClaims;
}

/** No list of usual names is complete, so this goes by what the seats ask for and by what each ignored column holds. */
export function unreadColumns(header: Header, roll: Roll): string[] {
  const ignored = header.ignored().filter((column) => header.samples.of(column).length > 0);
  const unmet = ignored.length > 0 ? unmetClaims(roll) : [];
  const doubts = ignored.flatMap((column) => {
    const offers = offersFor(header, column, roll, unmet).slice(0, MOST_OFFERS);
    if (offers.length === 0) return [];
    const holds = header.samples.of(column).slice(0, 3).map(quote).join(', ');
    const orElse = header.mapFor(column, 'ignored');
    return [
      `${header.ignores(column)} It holds ${holds}. If that decides seats, say how: ${offers.join(' or ')}. If not: ${orElse}.`,
    ];
  });
  const isNew = (miss: string): boolean => !doubts.some((doubt) => doubt.startsWith(miss.split(' is ignored.')[0]!));
  return [
    ...doubts,
    ...header.nearMisses(['applicant', 'rank', 'rank:', 'category', 'horizontal', 'tags']).filter(isNew),
  ];
}

function offersFor(
  header: Header,
  column: number,
  { known, seats, entries }: Roll,
  unmet: readonly Statement[],
): string[] {
  const [words, values] = [header.words[column]!, header.samples.of(column)];
  const as = (meaning: string): string[] => [header.mapFor(column, meaning)];
  const isAnswers = values.every((value) => yesOrNo(value) !== undefined || /^(?:-|n\/?a)$/i.test(value));

  const unfit = values.filter((value) => UNFIT.test(value));
  if (unfit.length > 0) return [unfit.map((value) => header.mapFor(column, 'skipped', value)).join(' ')];

  const no = values.find((value) => yesOrNo(value) === false);
  if (isAnswers && no && /^(?:is )?(?:eligible|eligibility|qualified|verified|valid)\b/.test(words))
    return [header.mapFor(column, 'skipped', no)];
  if (REVISED.test(words)) return as(/rank|merit/.test(words) ? 'rank' : 'category');
  if (isAnswers && /creamy|\bncl\b|(?:caste|category) cert/.test(words) && entries.some(({ category }) => category))
    return ['leave her category blank where it does not hold'];

  const byName = claimsNamedBy(words, known).filter(({ kind }) => kind !== 'category' || isAnswers);
  const byWord =
    byName.length > 0
      ? byName
      : [...new Set(phrasesIn(words).flatMap((phrase) => (phrase.length > 1 ? known.named(phrase) : [])))];
  if (byWord.length > 0) {
    const women = byWord.filter(({ name }) => genderIn(name) === 'women');
    return as(statementsText(women.length > 0 ? women : byWord));
  }

  const isReserved = (value: string): boolean => (known.compound(value)?.category ?? OPEN) !== OPEN;
  const hasCategories = entries.some(({ category }) => category);
  const isNamedSo =
    /categ|communit|caste/.test(words) && (!seats?.rows.length || seats.rows.some(({ category }) => category !== OPEN));
  if (!hasCategories && (isNamedSo || values.some(isReserved))) return as('category');

  const family = requiredTags(seats).find(
    (tag) => tag.includes(':') && values.some((value) => squeezed(value) === squeezed(tag.split(':').at(-1)!)),
  );
  const prefix = family?.slice(0, family.lastIndexOf(':') + 1);
  if (prefix && !entries.some(({ tags }) => tags?.some((tag) => tagKey(tag).startsWith(tagKey(prefix)))))
    return as(`tag:${prefix}*`);

  const byValue = values.flatMap((value) => {
    const claims = known
      .named(values.every(genderIn) ? genderIn(value)! : value)
      .filter((claim) => unmet.includes(claim));
    return claims.length > 0 ? [header.mapFor(column, statementsText(claims), value)] : [];
  });
  if (byValue.length > 0) return [byValue.join(' ')];

  const families = new Set(
    unmet.filter(({ name }) => name.includes(':')).map(({ name }) => name.replace(/[^:]*$/, '')),
  );
  const byFamily = [...families].filter((name) => words.includes(squeezed(name)) || /domicile/.test(words));
  if (byFamily.length > 0 && !isAnswers) return byFamily.flatMap((name) => as(`tag:${name}*`));
  if (unmet.length > 0 && isAnswers && values.some(yesOrNo))
    return unmet.filter(({ name }) => !name.includes(':')).flatMap((claim) => as(statementsText([claim])));

  // Until there are seats, nobody can tell which claims will count.
  const common = isGenderColumn(words) ? 'women' : commonClaimIn(words);
  return common && !seats?.rows.length ? as(`type:${common}`) : [];
}

function unmetClaims({ entries, known }: Roll): Statement[] {
  const types = typesGivenBy([...new Set(entries.map(({ horizontal = [] }) => horizontal))].flat());
  const tags = new Set([...new Set(entries.map(({ tags }) => tags))].flatMap((some = []) => some.map(tagKey)));
  return known.all.filter(({ kind, name }) => (kind === 'type' ? !types.has(typeKey(name)) : !tags.has(tagKey(name))));
}

/** Says that the roll has no column for a merit list, and what to do. */
export function lacksRank(header: Header, list: string): string {
  const marks = header
    .ignored()
    .filter((column) => /mark|score|percent|gpa|\bcpi\b|cut ?off|total/.test(header.words[column]!));
  const likely = header.likely('rank').filter((column) => !marks.includes(column));
  const named = marks.slice(0, MOST_OFFERS).map((column) => quote(header.nameOf(column)));
  return [
    `${header.place}: there is no column ${quote(rankColumn(list))}, so nobody is on that merit list.`,
    `If one holds those ranks, say so: ${header.offers(rankColumn(list), likely)}.`,
    `To rank by marks${named.length > 0 ? `, such as ${named.join(' or ')}` : ''}, use avantan rank.`,
    `For a lottery, give a tie seed and ${header.mapRule(`every ${rankColumn(list)}`, '1')}.`,
  ].join(' ');
}
