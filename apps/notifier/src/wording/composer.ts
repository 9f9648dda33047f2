import { asAt, type Counselling, lastPublishedRound } from '@avantan/counselling';
import type { Channel, MessageCause } from '@avantan/database';
import type { EventStore } from '@avantan/event-store';
import type { Claimed, SignInCodes } from '@avantan/messages';
import { type Person, type Profile, readPeople, readProfile } from '@avantan/people';
import { Projections } from '@avantan/projections';
import { Batches } from '@avantan/service';
import type { Parcel } from '../channels/courier';
import { codeDraftOf, type Draft, draftOf } from './draft';
import { factsOf } from './facts';
import { letterOf } from './letter';
import type { Words } from './messages.words';
import { unlessCurrent } from './unless-current';

type Content = { readonly draftIn: (words: Words) => Draft; readonly code?: string } | MessageCause;

/** Words a message from what is true as it is sent. */
export class Composer {
  private readonly projections: Projections;
  private readonly headings = new Batches<string, Person & Profile>(
    async (id, applicants) => {
      const { db } = this.store;
      const [people, profile] = await Promise.all([readPeople(db, id, applicants), readProfile(db, id)]);
      return people.map((person) => ({ ...person, ...profile }));
    },
    { largest: Infinity },
  );

  constructor(
    private readonly store: EventStore,
    private readonly codes: SignInCodes,
    private readonly publicUrl: URL,
  ) {
    this.projections = new Projections(store.db);
  }

  /** Or says why there is nothing to send. */
  async compose(message: Claimed, channel: Channel): Promise<Parcel | MessageCause> {
    const { counselling: id, applicant, kind } = message;
    const [counselling, heading] = await Promise.all([this.store.counselling(id), this.headings.add(id, applicant)]);
    const to = channel === 'EMAIL' ? heading.email : heading.mobile;
    if (!to) return 'NO_CONTACT';
    const content = await (kind === 'CODE' ? this.codeIn(message) : this.noticeIn(message, counselling));
    if (typeof content === 'string') return content;
    const link = `${this.publicUrl.origin}/portal/c/${id}/me`;
    const letter = letterOf(content.draftIn, { ...heading, title: counselling.title, applicant, link });
    return { message, to, letter: { ...letter, code: content.code } };
  }

  private async codeIn({ about, expiresAt }: Claimed): Promise<Content> {
    const code = await this.codes.codeToSend(about);
    return code ? { code, draftIn: (words) => codeDraftOf(code, expiresAt, words) } : 'OUTDATED';
  }

  private async noticeIn(message: Claimed, recorded: Counselling): Promise<Content> {
    const { applicant, kind, claimedAt } = message;
    const { events } = await this.store.history(recorded, applicant);
    const facts = factsOf(asAt(recorded, claimedAt.toISOString()), applicant, events);
    const obstacle = unlessCurrent(message, facts);
    if (obstacle) return obstacle;
    const [mockSeat] =
      kind === 'RESULT' && facts.situation.mockRound !== undefined
        ? await this.projections.allotments(
            recorded.id,
            lastPublishedRound(recorded)!,
            { applicant },
            { after: 0, limit: 1 },
          )
        : [];
    return { draftIn: (words) => draftOf(message, { ...facts, mockSeat }, words) };
  }
}
