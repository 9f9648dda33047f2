import { randomUUID } from 'node:crypto';
import {
  type ApplicationCommand,
  type ApplicationEvent,
  type Author,
  canReturnSeat,
  decideOnApplication,
  type Instant,
  programmeToReturnTo,
  type Receipt,
} from '@avantan/counselling';
import {
  type Actor,
  EventStore,
  historyIn,
  type NewEvent,
  readHoldersAt,
  readStreams,
  type Stream,
  type Writer,
} from '@avantan/event-store';
import { type Failure, raise, refusalIn } from '@avantan/http';
import { detached, Notary } from '@avantan/notary';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { earlierReceipt, idempotencyOf } from '../idempotency';

/** A command on one application, from the applicant, an officer or an operator. */
export interface Act {
  readonly command: ApplicationCommand;
  readonly actor: Actor;
  readonly author: Author;
}

export type Outcome = Receipt | Failure;

/**
 * Acts in one counselling, which share a transaction and so one write to the disk. Each is decided as if it came
 * alone, after those before it, and none is answered until all are durable.
 */
export class ActOnApplications extends Command<Outcome[]> {
  constructor(
    readonly counselling: string,
    readonly acts: readonly Act[],
    readonly notAfter?: Instant,
  ) {
    super();
  }
}

@CommandHandler(ActOnApplications)
export class ActOnApplicationsHandler implements ICommandHandler<ActOnApplications> {
  constructor(
    private readonly store: EventStore,
    private readonly notary: Notary,
  ) {}

  execute({ counselling, acts, notAfter }: ActOnApplications): Promise<Outcome[]> {
    const mode = acts.some(({ command }) => canReturnSeat(command)) ? 'exclusive' : 'shared';
    return this.store.write({ counselling, applicant: applicantsOf(acts), mode, notAfter }, async (writer) => {
      const outcomes: Outcome[] = [];
      for (const turn of inTurns(acts)) outcomes.push(...(await takeTurn(writer, this.store, this.notary, turn)));
      return outcomes;
    });
  }
}

/** An act that must see what an earlier one wrote begins a new turn. */
function inTurns(acts: readonly Act[]): Act[][] {
  const turns: Act[][] = [];
  for (const act of acts) {
    const turn = turns.at(-1);
    const isRepeat = turn?.some(({ command }) => command.applicant === act.command.applicant);
    if (!turn || isRepeat || canReturnSeat(act.command)) turns.push([act]);
    else turn.push(act);
  }
  return turns;
}

async function takeTurn(writer: Writer, store: EventStore, notary: Notary, acts: readonly Act[]): Promise<Outcome[]> {
  const streams = await readStreams(writer.trx, writer.recorded.id, applicantsOf(acts));
  // Any error but a refusal may have spoilt the transaction, so it fails every act.
  const decided = await Promise.all(acts.map((act, at) => decide(writer, store, act, streams[at]!).catch(refusalIn)));
  const events: NewEvent[] = [];
  const outcomes = decided.map((one): Outcome => {
    if (!('event' in one)) return one;
    const [{ stream: applicant, version, event, metadata }, id, recordedAt] = [one, randomUUID(), writer.now];
    const { actor, warnings = [], warningDetails } = metadata;
    const about = { counselling: writer.recorded.id, applicant, id, version, recordedAt, by: actor.role };
    const signed = notary.receipt(about, event as ApplicationEvent);
    events.push(
      Object.assign(one, { id, metadata: Object.assign(metadata, { signature: signed && detached(signed) }) }),
    );
    return { id, version, recordedAt, warnings, warningDetails, signed };
  });
  if (events.length > 0) await writer.appendEach(events);
  return outcomes;
}

async function decide(
  { counselling, trx }: Writer,
  { owedTypes }: EventStore,
  { command, actor, author }: Act,
  stream: Stream,
): Promise<NewEvent | Receipt> {
  const { application: stored, events } = historyIn(stream, command.applicant, counselling.version);
  const idempotency = idempotencyOf(command);
  const repeated = idempotency && earlierReceipt(events, idempotency, counselling);
  if (repeated) return repeated;

  const judgesSeat =
    ['rejectClaim', 'correctDisclosure'].includes(command.name) || (canReturnSeat(command) && stored.reviewedAt > 0);
  const application = judgesSeat ? await owedTypes.completed(trx, counselling, stored, events) : stored;
  const lostAt = canReturnSeat(command) ? programmeToReturnTo(application) : undefined;
  const neighbours = lostAt === undefined ? [] : await readHoldersAt(trx, counselling.id, lostAt);
  const decision = decideOnApplication(application, command, counselling, author, neighbours);
  if (decision.kind === 'refused') raise(decision);

  const { event, warnings, warningDetails, note } = decision;
  const metadata = { actor, warnings, ...(warningDetails?.length && { warningDetails }), ...idempotency };
  return { stream: command.applicant, version: application.version + 1, event, metadata, note };
}

function applicantsOf(acts: readonly Act[]): string[] {
  return acts.map(({ command }) => command.applicant);
}
