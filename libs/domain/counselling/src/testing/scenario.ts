import { allocate } from '@avantan/engine';
import { type Choice, type Market, type RollEntry, SeatMatrix, type SeatRow, type SeatStatus } from '@avantan/market';
import { resolveRulebook } from '@avantan/market-files';
import { typesOwed } from '@avantan/verifier';
import * as domain from '..';

const START = Date.parse('2027-06-01T00:00:00Z');

/** An instant, in minutes from the start of the scenario. */
export const at = (minutes: number) => new Date(START + minutes * 60_000).toISOString();

export const row = (programme: string, category: string, seats: number, more: Partial<SeatRow> = {}): SeatRow => ({
  ...{ programme, institute: '', title: '', pool: '', requires: '', meritList: '', category, seats, reserves: {} },
  ...more,
});

export type Person = Omit<Partial<RollEntry>, 'id'> & { rank?: number; choices?: Choice[] };

const OPERATOR = { role: 'operator' } as const;
export const HERSELF = { role: 'applicant' } as const;

/** A counselling in memory, driven as the services drive it. Commands return `accepted` or their refusal's code. */
export class Scenario {
  recorded = domain.unknownCounselling('test');
  readonly feed: domain.AllotmentEvent[] = [];
  last: any;
  /** Every event of every application, with the version of the counselling that it was written under. */
  readonly changes: (domain.ApplicationChange & domain.Dated)[] = [];
  /** Every event of the counselling, those of deadlines included. */
  readonly history: domain.CounsellingEvent[] = [];
  private readonly folded = { roll: new domain.Roll(), count: 0 };
  private readonly rollsAtCutOffs = new Map<number, domain.Roll>();
  private readonly statuses = new Map<number | undefined, readonly SeatStatus[]>();
  market?: Market;
  result?: domain.RoundResult;
  private minutes = 0;

  constructor(seats: SeatRow[] = [], people: Record<string, Person> = {}, policy: object = {}) {
    this.must(this.operate('createCounselling', { title: 'Test', ...policy }));
    if (seats.length > 0) this.must(this.import(seats, people));
  }

  get counselling() {
    return domain.asAt(this.recorded, at(this.minutes));
  }

  get roll() {
    const roll = new domain.Roll();
    for (const { applicant, event } of this.changes) roll.apply(applicant, event);
    return roll;
  }

  get applications() {
    return this.latest.all();
  }

  /** Who holds what, as `programme/category`, with a star for a lent seat. */
  get seats() {
    const holders = this.applications.filter(({ seat }) => seat);
    return Object.fromEntries(
      holders.map(({ id, seat }) => [id, `${seat!.programme}/${seat!.category}${seat!.dereserved ? '*' : ''}`]),
    );
  }

  of(applicant: string) {
    return this.latest.get(applicant);
  }

  waitUntil(minutes: number) {
    this.minutes = minutes;
    return this;
  }

  operate(name: domain.CounsellingCommand['name'], input: object = {}) {
    const command = domain.commandSchema.parse({ name, counselling: 'test', ...input }) as domain.CounsellingCommand;
    const decision = domain.decideOnCounselling(
      this.counselling,
      command,
      at(this.minutes),
      this.applications,
      resolveRulebook,
    );
    if (decision.kind === 'accepted') this.append(decision.event);
    return this.outcome(decision);
  }

  act(
    name: domain.ApplicationCommand['name'],
    applicant: string,
    input: object = {},
    author: domain.Author = OPERATOR,
  ) {
    const raw = { name, counselling: 'test', applicant, reason: 'Documents checked.', confirm: true, ...input };
    const application = this.of(applicant);
    const command = domain.commandSchema.parse(raw) as domain.ApplicationCommand;
    const programme = domain.canReturnSeat(command) ? domain.programmeToReturnTo(application) : undefined;
    const neighbours = this.applications.filter(({ seat }) => seat && seat.programme === programme);
    const decision = domain.decideOnApplication(application, command, this.counselling, author, neighbours);
    if (decision.kind === 'accepted')
      this.apply([{ applicant, version: application.version + 1, event: decision.event }]);
    return this.outcome(decision);
  }

  /** As the applicant herself. */
  own(name: domain.ApplicationCommand['name'], applicant: string, input: object = {}) {
    return this.act(name, applicant, input, HERSELF);
  }

  mark(name: domain.StepCommand['name'], step: string, applicants: Iterable<string>, author: domain.Author = OPERATOR) {
    const command = { name, counselling: 'test', step, applicants: [...new Set(applicants)], reason: 'A slip.' };
    const applications = command.applicants.map((id) => this.of(id));
    const decision = domain.markStep(applications, command, this.counselling, author);
    if (decision.kind === 'accepted') this.apply(decision.changes);
    return this.outcome(decision);
  }

  confirm(step: string, applicants: Iterable<string>) {
    return this.must(this.mark('confirmStep', step, applicants));
  }

  release() {
    const command = { name: 'releaseUnconfirmed', counselling: 'test', reason: 'Term has begun.' } as const;
    const decision = domain.releaseUnconfirmed(this.counselling, command, this.applications);
    if (decision.kind === 'accepted') {
      this.append(decision.event);
      this.apply(decision.changes);
    }
    return this.outcome(decision);
  }

  agenda(applicant: string) {
    return domain.agendaOf(this.of(applicant), this.counselling);
  }

  eventsOf(applicant: string) {
    return this.changes.filter((change) => change.applicant === applicant);
  }

  /** Empties the feed, and gives each event in a few words. */
  announced() {
    return this.feed
      .splice(0)
      .map(({ type, data }: any) =>
        [type.split('.')[2], data.applicant, data.seat?.programme, data.extra && 'extra', data.reason]
          .filter(Boolean)
          .join(' '),
      );
  }

  submit(applicant: string, ...choices: Choice[]) {
    return this.act('submitChoices', applicant, {
      choices: choices.map((choice) => (typeof choice === 'string' ? { programme: choice } : choice)),
    });
  }

  respond(responses: Record<string, string>) {
    for (const [applicant, response] of Object.entries(responses))
      this.must(this.act('respondToAllotment', applicant, { response }));
    return this;
  }

  import(seats: SeatRow[] | undefined, people: Record<string, Person> = {}) {
    const entries = Object.entries(people).map(([id, { rank, choices, ...rest }], index) => ({
      entry: { id, ranks: rank === undefined ? {} : { '': rank }, ...rest },
      applicant: id,
      choices,
      place: `file:${index + 2}`,
    }));
    const steps = domain.importMarket(this.counselling, this.roll, {
      seats: seats && new SeatMatrix(seats),
      roll: entries,
      lists: entries.flatMap(({ choices, ...rest }) => (choices ? [{ ...rest, choices }] : [])),
    });
    let step = steps.next();
    while (!step.done) step = steps.next();
    const decision = step.value;
    if (decision.kind === 'accepted') {
      decision.events.forEach((event) => this.append(event));
      this.apply(decision.changes);
    }
    return this.outcome(decision);
  }

  open(kind: domain.RoundKind = 'REGULAR') {
    return this.must(this.operate('scheduleRound', { kind, closesAt: at(this.minutes + 60) }));
  }

  close() {
    return this.must(this.operate('closeRound', { round: domain.currentRound(this.counselling)!.number }));
  }

  allocate() {
    const { counselling } = this;
    const applications = this.applications;
    this.rollsAtCutOffs.set(domain.currentRound(counselling)!.number, this.roll);
    const before = this.statuses.get(domain.lastBindingRound(counselling)?.number) ?? [];
    this.market = domain.roundMarket(counselling, applications, before);
    const allocation = allocate(this.market);
    this.result = domain.roundResult(counselling, applications, {
      allocation,
      owed: typesOwed(this.market, allocation.allotments),
      doubts: domain.doubtsAbout(this.market, allocation.allotments.length),
      digests: { digest: 'named', anonymousDigest: 'anonymous' },
    });
    this.statuses.set(domain.currentRound(counselling)!.number, this.result.allocation.seatStatus);
    this.append(domain.nextStep(counselling, at(this.minutes), this.result)!);
    return this;
  }

  /** As a worker that could not allocate. */
  fail() {
    this.append(domain.nextStep(this.counselling, at(this.minutes), { failure: 'Out of memory.' })!);
    return this;
  }

  publishIfAutomatic() {
    const event = domain.nextStep(this.counselling, at(this.minutes));
    if (event) this.append(event);
    return this;
  }

  publish() {
    return this.must(this.operate('publishRound', { round: domain.currentRound(this.counselling)!.number }));
  }

  annul(round: number, input: object = {}) {
    const command = {
      name: 'annulRound',
      counselling: 'test',
      round,
      closesAt: at(this.minutes + 60),
      reason: 'A court order.',
      ...input,
    } as const;
    const found = domain.roundToAnnul(this.counselling, command, at(this.minutes));
    if ('code' in found) return this.outcome(found);
    const decision = domain.annulRound(this.counselling, command, this.rollsAround(round));
    if (decision.kind === 'accepted') {
      this.append(decision.event);
      this.apply(decision.changes);
      this.feed.push(...decision.announcements);
    }
    return this.outcome(decision);
  }

  preview(round: number, ...keep: domain.Kept[]) {
    const { counselling } = this;
    return domain.previewAnnulment(counselling, counselling.rounds[round - 1]!, keep, this.rollsAround(round));
  }

  finishRound() {
    return this.close().allocate().publish();
  }

  append(event: domain.CounsellingEvent) {
    for (let due; (due = domain.nextDeadline(this.recorded)) && due.at <= at(this.minutes);) this.record(due.event);
    this.record(event);
    if (event.type !== 'RoundPublished') return;
    this.apply(this.result!.changes);
    this.feed.push(...this.result!.announcements);
  }

  protected record(event: domain.CounsellingEvent) {
    this.history.push(event);
    this.recorded = domain.evolveCounselling(this.recorded, event);
  }

  /** Unlike `roll`, it is not a copy, and folds each event only once. */
  private get latest() {
    const { folded, changes } = this;
    for (const { applicant, event } of changes.slice(folded.count)) folded.roll.apply(applicant, event);
    folded.count = changes.length;
    return folded.roll;
  }

  private rollsAround(round: number): domain.Rolls {
    return { now: this.applications, atCutOff: (id) => this.rollsAtCutOffs.get(round)!.get(id) };
  }

  /** Each event goes through JSON, as it does in the store. */
  private apply(changes: readonly domain.ApplicationChange[]) {
    const { counselling } = this;
    for (const change of JSON.parse(JSON.stringify(changes)) as domain.ApplicationChange[]) {
      if (change.version !== this.of(change.applicant).version + 1) throw new Error('A stream would have a gap.');
      this.changes.push({ ...change, asOf: counselling.version });
      if (domain.isPastFinal(counselling))
        this.feed.push(...domain.seatChangesIn(change.event, 'test', change.applicant));
    }
  }

  private outcome(decision: { kind: string; code?: string }) {
    this.last = decision;
    return decision.code ?? decision.kind;
  }

  private must(outcome: string) {
    if (outcome !== 'accepted') throw new Error(`${outcome}: ${this.last.message}`);
    return this;
  }
}
