import { EventStore } from '@avantan/event-store';
import { nativeCheck, Notary } from '@avantan/notary';
import { isSameRow, KeyRing } from '@avantan/proof';
import { Args, Context, Query, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { LetterStanding } from './proof.types';

@Resolver()
export class SignaturesResolver {
  constructor(
    private readonly store: EventStore,
    private readonly notary: Notary,
  ) {}

  @Query(() => Boolean, { description: 'Public. Whether this gateway has a signing key.' })
  isSigning(): boolean {
    return this.notary.isSigning;
  }

  @Query(() => LetterStanding, { description: 'Public. It tells nothing to someone who has no genuine letter.' })
  async letterStanding(@Context('caller') caller: Caller, @Args('letter') jws: string): Promise<string> {
    const letter = new KeyRing(await this.notary.publicKeys(), nativeCheck).open('letter', jws);
    if (!letter) return 'NOT_GENUINE';
    const counselling = await caller.findCounselling(letter.counselling);
    const history = counselling && (await this.store.history(counselling, letter.applicant));
    return isSameRow(history?.application.seat ?? null, letter) ? 'HELD' : 'NOT_HELD';
  }
}
