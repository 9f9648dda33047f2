import { provenSeat } from '@avantan/counselling';
import { databaseTime } from '@avantan/database';
import { EventStore, readCounselling, readResult } from '@avantan/event-store';
import { Notary, RoundTrees } from '@avantan/notary';
import { logger } from '@avantan/service';
import { Args, Context, Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { type ApplicationView, atCutOff } from '../applications/application-view';
import { ApplicationType } from '../applications/application.types';
import { shownRound } from '../counsellings/round-view';
import { People } from '../people/people';
import { RecentRounds } from '../results/recent-rounds';
import { InclusionType, type LeafType } from './proof.types';

@Resolver(() => ApplicationType)
export class ProofsResolver {
  private readonly trees = new RecentRounds(async (id, cutOff) => {
    const { db } = this.store;
    return new RoundTrees(
      await readCounselling(db, id, cutOff),
      await readResult(db, id, cutOff, 'allocation'),
      await readResult(db, id, cutOff, 'commitment'),
    );
  });

  constructor(
    private readonly store: EventStore,
    private readonly notary: Notary,
    private readonly people: People,
  ) {}

  @ResolveField(() => String, {
    nullable: true,
    description: 'A compact JWS of the seat that she holds, signed now. Null with no seat, or no signing key.',
  })
  async letter(
    @Parent() { counselling: { id }, applicant, application: { seat } }: ApplicationView,
  ): Promise<string | undefined> {
    if (!seat) return undefined;
    const [{ name }, issuedAt] = await Promise.all([this.people.of(id, applicant), databaseTime(this.store.db)]);
    const about = { counselling: id, applicant, name: name ?? undefined };
    return this.notary.letter({ ...about, ...provenSeat(seat), round: seat.round, issuedAt });
  }

  @ResolveField(() => InclusionType, {
    nullable: true,
    description: 'Null if the round has no statement, or she was not on the roll at its cut-off.',
  })
  async inclusion(
    @Context('caller') caller: Caller,
    @Parent() view: ApplicationView,
    @Args('round', { type: () => Int, nullable: true, description: 'Left out: the last published round.' })
    number?: number | null,
  ): Promise<InclusionType | undefined> {
    const { counselling, applicant } = view;
    const round = shownRound(counselling, number, caller);
    const application = round?.statement ? atCutOff(view, round) : undefined;
    if (!application?.version) return undefined;
    const trees = await this.trees.of(counselling.id, round!);
    const inclusion = trees.inclusionOf(application);
    if (!inclusion) {
      const about = { counselling: counselling.id, round: round!.number, applicant };
      logger.error(about, "an applicant's events no longer give her record under the round's root");
    }
    const closingRanks = (): LeafType[] => trees.closingRanksFor(inclusion!, caller.smallestGroup(counselling));
    return inclusion && { ...inclusion, closingRanks };
  }
}
