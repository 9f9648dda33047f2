import {
  type Applicant,
  applyRollEntry,
  checkRoll,
  checkRoom,
  type ChoiceList,
  encodeBriefly,
  isKnownChoice,
  isSameList,
  listedTwice,
  Problems,
  programmeOf,
  quote,
  type RollEntry,
  rollWarnings,
  type SeatMatrix,
  SkippedChoices,
  UNKNOWN_CODE,
} from '@avantan/market';
import { type Application, applicantOf } from './application/application';
import { isSameDisclosure } from './application/claim';
import { unlessHolderKeepsClaims } from './application/disclose-category';
import type { ApplicationChange, ApplicationEvent } from './application/events';
import { editsOf, isDisclosureLocked } from './application/locks';
import { listSaved, unlessLockAllows, unlessUndeclined, unlessUsable } from './application/submit-choices';
import { grantsWithoutRow } from './corrections/grant-seat';
import { holdingsOf } from './corrections/seat-return';
import { type Counselling, nextCutOffRound, rollRulesOf } from './counselling/counselling';
import type { CounsellingEvent } from './counselling/events';
import { roomRulesOf } from './counselling/ladder-rules';
import { rulebookWarnings } from './counselling/rulebook-warnings';
import { type Refusal, REFUSAL_CODES, type RefusalCode, refuse } from './decision';
import type { Roll } from './roll';

export interface AcceptedImport {
  readonly kind: 'accepted';
  readonly events: readonly CounsellingEvent[];
  readonly changes: readonly ApplicationChange[];
  readonly warnings: readonly string[];
}

/** An import under way: the roll as the upload leaves it, with the events that get it there and the faults found. */
export class ImportDraft {
  private readonly changes: ApplicationChange[] = [];
  private readonly places = new Map<string, string>();
  private readonly problems = new Problems();
  private readonly codes = new Set<RefusalCode>();
  private readonly skipped: SkippedChoices;
  private readonly keptDisclosures: string[] = [];

  constructor(
    private readonly counselling: Counselling,
    private readonly roll: Roll,
  ) {
    this.skipped = new SkippedChoices(counselling.seats);
  }

  enrol(entry: RollEntry, place: string): void {
    const { id } = entry;
    if (this.places.has(id)) return this.fault('BAD_USER_INPUT', place, listedTwice(id));
    this.places.set(id, place);

    const known = this.roll.get(id);
    const offered = applyRollEntry(entry, known);
    const disclosure = known.hasRollsDisclosure && !isDisclosureLocked(known, this.counselling) ? offered : known;
    const dropped = unlessHolderKeepsClaims(known, disclosure);
    if (dropped)
      return this.fault(dropped.code, place, `applicant ${quote(id)}: ${dropped.message} Reject the claim instead.`);
    const { ranks, tags } = offered;
    const category =
      disclosure.category && (this.counselling.seats.category(disclosure.category) ?? disclosure.category);
    const facts = { ranks, tags, category, horizontal: disclosure.horizontal };
    if (disclosure !== offered && !isSameApplicant({ ...offered, ...facts }, offered, this.counselling.seats))
      this.keptDisclosures.push(id);

    if (known.version === 0) this.change(id, { type: 'Enrolled', ...facts });
    else if (!isSameApplicant(known, { id, ...facts }, this.counselling.seats))
      this.change(id, { type: 'RollCorrected', ...facts });
    if (known.version > 0) this.noteRollsClaims(entry, known);
  }

  list(id: string, choices: ChoiceList, place: string): void {
    const { seats } = this.counselling;
    const application = this.roll.get(id);
    const refusal =
      unlessLockAllows(application, choices, this.counselling) ??
      unlessUsable(choices, seats) ??
      unlessUndeclined(application, choices);
    if (refusal) return this.fault(refusal.code, place, `applicant ${quote(id)}: ${refusal.message}`);

    const isStale =
      editsOf(application, this.counselling) === 'fresh' && application.savedFor < nextCutOffRound(this.counselling);
    if (isStale || !isSameList(application.choices, choices))
      this.change(id, listSaved(application, choices, this.counselling));
    this.skipped.examine(application, encodeBriefly(this.roll.get(id).choices, seats));
  }

  /** Those in the upload go last, so that a tie is blamed on a line of it. */
  checkApplicants(): void {
    const others = this.roll.all().filter(({ id }) => !this.places.has(id));
    const applications = [...others, ...[...this.places.keys()].map((id) => this.roll.get(id))];
    checkRoll(applications, rollRulesOf(this.counselling), (index, message) =>
      this.fault('BAD_USER_INPUT', this.placeOf(applications[index]!), message),
    );
  }

  checkChosenProgrammes(): void {
    const { seats } = this.counselling;
    const missing = new Map<string, string>();
    for (const { id, choices } of this.roll.all()) {
      if (!encodeBriefly(choices, seats).includes(UNKNOWN_CODE)) continue;
      for (const choice of choices) {
        if (isKnownChoice(choice, seats)) continue;
        const lacksCategory = typeof choice !== 'string' && seats.programme(choice.programme);
        missing.set(
          lacksCategory ? `category ${quote(choice.category)}` : `programme ${quote(programmeOf(choice))}`,
          id,
        );
      }
    }
    for (const [what, id] of missing) {
      this.fault(
        'BAD_USER_INPUT',
        'seats',
        `${what} is missing, but applicant ${quote(id)} chose it. Give it 0 seats instead.`,
      );
    }
  }

  checkHolders(): void {
    const everyone = this.roll.all();
    for (const problem of grantsWithoutRow(everyone, this.counselling))
      this.fault('INVALID_STATE', 'seats', `${problem} Give it 0 seats instead.`);
    const holdings = holdingsOf(everyone);
    checkRoom(holdings, roomRulesOf(this.counselling), (index, message) =>
      this.fault(
        'INVALID_STATE',
        this.placeOf(holdings[index]!.applicant),
        `${message} Undo that, or cancel the seat first.`,
      ),
    );
  }

  /** Faults in the files come ahead of `obstacle`, which is about the counselling. */
  decision(events: readonly CounsellingEvent[], obstacle: Refusal | undefined): AcceptedImport | Refusal {
    const code = REFUSAL_CODES.find((candidate) => this.codes.has(candidate));
    if (code) return refuse(code, this.problems.list().join('\n'));
    if (obstacle) return obstacle;

    const [kept] = this.keptDisclosures;
    const everyone = this.roll.all();
    const warnings = [
      ...rulebookWarnings(this.counselling, everyone),
      ...rollWarnings(everyone, roomRulesOf(this.counselling)),
      ...this.skipped.warnings(),
    ];
    if (kept !== undefined) {
      warnings.push(
        `The roll's disclosure is not applied to ${this.keptDisclosures.length} of its applicants (first: ${quote(kept)}): ` +
          'theirs is locked, or was changed by them or by an operator.',
      );
    }
    return { kind: 'accepted', events, changes: this.changes, warnings };
  }

  /** They are kept even where her own disclosure stays: they bound it under `claims: roll`, and operators compare the two. */
  private noteRollsClaims(entry: RollEntry, known: Application): void {
    const { category, horizontal } = applyRollEntry(entry, { ...known, ...known.onRoll });
    if (!isSameDisclosure({ category, horizontal }, this.roll.get(known.id).onRoll))
      this.change(known.id, { type: 'RollClaimsChanged', category, horizontal });
  }

  private change(applicant: string, event: ApplicationEvent): void {
    const application = this.roll.apply(applicant, event);
    // The roll's copy of a list is packed, so keep that one.
    const kept = event.type === 'ChoicesSubmitted' ? { ...event, choices: application.choices } : event;
    this.changes.push({ applicant, version: application.version, event: kept });
  }

  private placeOf({ id }: Applicant): string {
    return this.places.get(id) ?? `applicant ${quote(id)}`;
  }

  private fault(code: RefusalCode, place: string, message: string): void {
    this.codes.add(code);
    this.problems.add(`${place}: ${message}`);
  }
}

function isSameApplicant(one: Applicant, other: Applicant, seats: SeatMatrix): boolean {
  const text = (applicant: Applicant): string =>
    JSON.stringify({
      ...applicantOf(applicant),
      ranks: Object.entries(applicant.ranks).sort(),
      category: applicant.category && (seats.category(applicant.category) ?? applicant.category),
    });
  return text(one) === text(other);
}
