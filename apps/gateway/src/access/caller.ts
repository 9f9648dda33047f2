import {
  type Action,
  applicantFor,
  type Bearer,
  isForEveryone,
  NOT_SIGNED_IN,
  type Principal,
  type Target,
  type Tokens,
  unlessPermitted,
} from '@avantan/access';
import { type Counselling, COUNSELLING_ID, noSuchApplicant, noSuchCounselling } from '@avantan/counselling';
import type { EventStore } from '@avantan/event-store';
import { raise, raiseAny } from '@avantan/http';

/** One request: who sent it, and the one version of each counselling that all its fields see. */
export class Caller {
  private readonly seen = new Map<string, Promise<Counselling>>();
  private checked?: { readonly bearer: Bearer | undefined };

  constructor(
    readonly authorization: string | undefined,
    private readonly tokens: Tokens,
    private readonly store: EventStore,
  ) {}

  /** The token is checked when this is first read, so a request that is turned away for want of room never pays for it. */
  get bearer(): Bearer | undefined {
    return (this.checked ??= { bearer: this.tokens.bearerOf(this.authorization) }).bearer;
  }

  /** For a request that has been permitted something. */
  get principal(): Principal {
    return this.bearer?.principal ?? raise(NOT_SIGNED_IN);
  }

  may(action: Action, target: Target): boolean {
    return unlessPermitted(this.bearer?.principal, action, target) === undefined;
  }

  permit(action: Action, target: Target): void {
    if (!isForEveryone(action)) raiseAny(unlessPermitted(this.bearer?.principal, action, target));
  }

  /** The fewest of a horizontal type whose ranks she may see. */
  smallestGroup({ id, policy }: Counselling): number {
    return this.may('readUnpublished', { counselling: id }) ? 0 : (policy.hideRanksBelow ?? 0);
  }

  /** The applicant whom a permitted request is about. */
  applicant(named: string | null | undefined): string {
    const applicant = applicantFor(this.principal, named);
    return (
      applicant ?? raise({ code: 'BAD_USER_INPUT', message: `An ${this.principal.role} must name the applicant.` })
    );
  }

  /** The same, if she is on the roll. */
  async enrolled(counselling: string, named: string | null | undefined): Promise<string> {
    const applicant = this.applicant(named);
    const { events } = await this.store.history(await this.counselling(counselling), applicant);
    return events.length > 0 ? applicant : raise(noSuchApplicant(applicant));
  }

  async findCounselling(id: string): Promise<Counselling | null> {
    if (!COUNSELLING_ID.test(id)) return null;
    if (!this.seen.has(id)) this.seen.set(id, this.store.counselling(id));
    const counselling = await this.seen.get(id)!;
    return counselling.version > 0 ? counselling : null;
  }

  async counselling(id: string): Promise<Counselling> {
    return (await this.findCounselling(id)) ?? raise(noSuchCounselling(id));
  }

  /** After a command, so that what follows shows its effect. */
  forget(id: string): void {
    this.seen.delete(id);
  }
}
