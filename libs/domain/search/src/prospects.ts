import {
  isSameCategory,
  meets,
  OPEN,
  parseRequirement,
  parseTypes,
  tagKey,
  typeKey,
  typesGivenBy,
} from '@avantan/market/terms';
import type { Prospectus, ProspectusEntry, ProspectusRow } from './prospectus';

export interface Seeker {
  readonly ranks: readonly { readonly meritList: string; readonly rank: number }[];
  readonly category: string | null;
  readonly horizontal: readonly string[];
  readonly tags: readonly string[];
  readonly declinedProgrammes: readonly string[];
}

/** One category of a programme, in the pool that was easiest for her. */
interface Chance {
  readonly category: string;
  readonly rank: number;
  readonly closingRank: number | null;
  readonly hadRoom: boolean;
  readonly ranksHidden: boolean;
}

export interface Prospect extends Omit<ProspectusEntry, 'rows'> {
  /** Of the programme in the prospectus, from 1. */
  readonly position: number;
  /** `OPEN` first. */
  readonly chances: readonly Chance[];
}

type Standing = Pick<Chance, 'category' | 'rank'>;

/** The programmes that she is eligible for, and has not declined. The gateway and her own page both work them out so. */
export function prospectsIn({ terms, programmes }: Prospectus, seeker: Seeker): Prospect[] {
  const [tags, types] = [new Set(seeker.tags.map(tagKey)), typesGivenBy(seeker.horizontal)];
  const ranks = new Map(seeker.ranks.map(({ meritList, rank }) => [meritList, rank]));
  const standings = terms.map(({ category, meritList, requires, onlyFor }): Standing | undefined => {
    const rank = ranks.get(meritList);
    if (rank === undefined || (category !== OPEN && !isSameCategory(category, seeker.category))) return undefined;
    return meets(parseRequirement(requires), tags) && meets(parseTypes(onlyFor), types)
      ? { category, rank }
      : undefined;
  });

  return programmes.flatMap(({ programme, institute, title, aliases, isNew, rows }, at) => {
    const hers = rows.filter((row) => standings[row.terms]);
    if (hers.length === 0 || seeker.declinedProgrammes.includes(programme)) return [];
    const all = hers
      .filter(({ isEmpty }) => !isEmpty)
      .map((row) => chanceIn(row, standings[row.terms]!, types))
      .sort((one, other) => Number(other.hadRoom) - Number(one.hadRoom) || margin(other) - margin(one));
    const easiest = [all.find(({ category }) => category === OPEN), all.find(({ category }) => category !== OPEN)];
    const chances = easiest.filter((chance) => chance !== undefined);
    return [{ programme, institute, title, aliases, isNew, position: at + 1, chances }];
  });
}

function chanceIn(row: ProspectusRow, { category, rank }: Standing, types: ReadonlySet<string>): Chance {
  const { closingRank = 0, hadRoom = false, ranksHidden = false, reserves = [] } = row;
  const others = reserves.filter(({ type }) => types.size === 0 || !types.has(typeKey(type)));
  const own = reserves.filter((reserve) => !others.includes(reserve));
  // The last of her type may owe the seat to a reserve that she lacks, and that rank would flatter her.
  const telling = own.filter((hers) =>
    others.every((other) => other.closingRank !== null && other.closingRank !== hers.closingRank),
  );
  return {
    category,
    rank,
    closingRank: Math.max(closingRank, ...telling.map((reserve) => reserve.closingRank ?? 0)) || null,
    hadRoom,
    ranksHidden: ranksHidden && (closingRank === 0 || own.some((one) => !(telling.includes(one) && one.closingRank))),
  };
}

/** Rows can go by different merit lists, so their closing ranks compare only against her own. */
function margin({ closingRank, rank }: Chance): number {
  return (closingRank ?? 0) / rank;
}
