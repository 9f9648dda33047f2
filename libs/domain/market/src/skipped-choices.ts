import type { Applicant } from './applicant';
import { OPEN } from './category';
import { categoryIn, codesOf, NO_CATEGORY, programmeIn } from './choice-table';
import type { Credentials } from './credentials';
import type { Market } from './market';
import { counted, quote } from './problems';
import type { Programme } from './programme';
import { toRankTable } from './rank-table';
import type { SeatMatrix } from './seat-matrix';

const REASONS = {
  ineligible: 'the applicant is not eligible for any pool of the programme',
  undisclosed: 'the applicant has not disclosed the category',
  repeated: 'an earlier choice already covers it',
} as const;

type Reason = keyof typeof REASONS;

enum Covers {
  Open = 1,
  Own = 2,
}

/** In place of the one merit list that a programme's rows under a category go by, among those whose gates she passes. */
const Reach = { Unknown: -1, NoRow: -2, SeveralLists: -3 } as const;

/** There are hundreds of these, and each choice reads one, so they are as small as the number of lists allows. */
type Reaches = Int8Array | Int32Array;

/** Counts the choices that give their applicant no new contract. Allocation passes over them. */
export class SkippedChoices {
  /** For common credentials, by category and then by programme: a merit list's index, or a `Reach`. */
  private static readonly reaches = new WeakMap<Credentials, Reaches[]>();

  private readonly tallies = new Map<
    Reason,
    { count: number; readonly programme: Programme; readonly applicant: string }
  >();
  // Applicants are numbered as they come, so that nothing need be cleared between two of them.
  private turn = 0;
  /** By merit list: the last applicant who was on it. */
  private readonly rankedIn: Int32Array;
  /** By programme: the last applicant who chose it, above two bits for the categories that her choices so far cover. */
  private readonly covered: Int32Array;
  /** For rare credentials. Nothing is noted in it. */
  private unknown?: Reaches;

  constructor(private readonly seats: SeatMatrix) {
    this.rankedIn = new Int32Array(seats.meritLists.length);
    this.covered = new Int32Array(seats.programmes.length);
  }

  static in({ seats, applicants, choices }: Pick<Market, 'seats' | 'applicants' | 'choices'>): SkippedChoices {
    const skipped = new SkippedChoices(seats);
    const { starts, lists } = toRankTable(applicants, seats);
    for (let index = 0; index < applicants.length; index++) {
      const turn = ++skipped.turn;
      for (let entry = starts[index]!; entry < starts[index + 1]!; entry++) skipped.rankedIn[lists[entry]!] = turn;
      skipped.examineList(applicants[index]!, codesOf(choices, index));
    }
    return skipped;
  }

  examine(applicant: Applicant, codes: Uint32Array): this {
    this.turn++;
    for (const name in applicant.ranks) {
      const list = this.seats.index.listIndexes.get(name);
      if (list !== undefined) this.rankedIn[list] = this.turn;
    }
    this.examineList(applicant, codes);
    return this;
  }

  /** For each reason: how many choices it skips, the first one's programme, and a sentence that says so. */
  findings(): { reason: Reason; count: number; programme: Programme; message: string }[] {
    return [...this.tallies].map(([reason, { count, programme, applicant }]) => {
      const first = `${quote(programme.id)} of applicant ${quote(applicant)}`;
      const skipped = `${counted(count, 'choice')} ${count === 1 ? 'is' : 'are'} skipped`;
      return { reason, count, programme, message: `${skipped} because ${REASONS[reason]} (first: ${first}).` };
    });
  }

  warnings(): string[] {
    return this.findings().map(({ message }) => message);
  }

  private examineList(applicant: Applicant, codes: Uint32Array): void {
    const { seats, rankedIn, covered, turn } = this;
    const own = seats.categoryIndex(applicant.category ?? OPEN) ?? 0;
    const both = own ? Covers.Open | Covers.Own : Covers.Open;
    const credentials = seats.index.gates.credentialsOf(applicant);
    const [openReaches, ownReaches] = [this.reachesOf(credentials, 0), this.reachesOf(credentials, own)];

    for (let at = 0; (at = nextDoubtful(codes, at, openReaches, rankedIn, covered, turn, both)) < codes.length; at++) {
      const programme = programmeIn(codes[at]!);
      const category = categoryIn(codes[at]!);
      const covers = category === NO_CATEGORY ? both : category === 0 ? Covers.Open : category === own ? Covers.Own : 0;
      const before = covered[programme]! >> 2 === turn ? covered[programme]! & 3 : 0;
      covered[programme] = (turn << 2) | before | covers;

      const isEligible =
        category === NO_CATEGORY
          ? this.canSit(openReaches, credentials, programme, 0) || this.canSit(ownReaches, credentials, programme, own)
          : this.canSit(this.reachesOf(credentials, category), credentials, programme, category);
      if (!isEligible) this.count('ineligible', applicant, programme);
      else if ((covers & ~before) === 0) this.count(covers ? 'repeated' : 'undisclosed', applicant, programme);
    }
  }

  private reachesOf(credentials: Credentials, category: number): Reaches {
    if (!credentials.areCommon) return (this.unknown ??= this.noReaches());
    const { reaches } = SkippedChoices;
    const byCategory = reaches.get(credentials) ?? reaches.set(credentials, []).get(credentials)!;
    return (byCategory[category] ??= this.noReaches());
  }

  private noReaches(): Reaches {
    return new (this.rankedIn.length < 128 ? Int8Array : Int32Array)(this.covered.length).fill(Reach.Unknown);
  }

  /** Whether the applicant at hand is eligible for a row of the programme under this category. */
  private canSit(reaches: Reaches, credentials: Credentials, programme: number, category: number): boolean {
    const list = reaches[programme]!;
    if (list >= 0) return this.rankedIn[list] === this.turn;
    return list !== Reach.NoRow && this.lookAtRows(reaches, credentials, programme, category);
  }

  /** The same, the long way. It notes the reach. */
  private lookAtRows(reaches: Reaches, credentials: Credentials, programme: number, category: number): boolean {
    const { index, programmes, categories } = this.seats;
    let reach: number = Reach.NoRow;
    let isRanked = false;
    for (const pool of programmes[programme]!.pools) {
      const { gate, listIndex } = index.rows[pool.index * categories.length + category]!;
      if (!credentials.passes(gate.index)) continue;
      reach = reach === Reach.NoRow || reach === listIndex ? listIndex : Reach.SeveralLists;
      isRanked ||= this.rankedIn[listIndex] === this.turn;
    }
    if (reaches !== this.unknown) reaches[programme] = reach;
    return isRanked;
  }

  private count(reason: Reason, applicant: Applicant, programme: number): void {
    const tally = this.tallies.get(reason);
    if (tally) tally.count++;
    else this.tallies.set(reason, { count: 1, programme: this.seats.programmes[programme]!, applicant: applicant.id });
  }
}

/** The loop that sees every choice. It passes those that are plain, new, and known to have a row under `OPEN` for her. */
function nextDoubtful(
  codes: Uint32Array,
  from: number,
  reaches: Reaches,
  rankedIn: Int32Array,
  covered: Int32Array,
  turn: number,
  covers: number,
): number {
  const hers = turn << 2;
  for (let at = from, end = codes.length; at < end; at++) {
    const programme = programmeIn(codes[at]!);
    const list = reaches[programme]!;
    if (categoryIn(codes[at]!) !== NO_CATEGORY || list < 0 || rankedIn[list] !== turn || covered[programme]! >= hers)
      return at;
    covered[programme] = hers | covers;
  }
  return codes.length;
}
