import type { Channel, MessageCause, MessageKind, MessageState } from '@avantan/database';
import { ArgsType, Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { PageArgs, pageOf } from '../graphql/page.types';
import { DateTime } from '../graphql/scalars';

const CHANNELS = enumOf<Channel>('MessageChannel', { EMAIL: 'By SMTP.', SMS: 'By the webhook, to her mobile.' });

const KINDS = enumOf<MessageKind>('MessageKind', {
  RESULT: 'A round was published.',
  ANNULMENT: 'A round was annulled.',
  SEAT: 'She lost, left or was given a seat, outside a result.',
  QUERY: 'An officer queried a step.',
  LIST: 'Her list was changed.',
  DEADLINE: 'A cut-off is near, and she has something to do.',
  CODE: 'A code to sign in with.',
});

const STATES = enumOf<MessageState>('MessageState', {
  WAITING: 'It is yet to be sent, or to be tried again.',
  SENT: 'The mail server or the webhook took it. Whether it reached her is not known.',
  FAILED: 'It is not tried again unless an operator asks.',
  DROPPED: 'When its turn came, there was nothing to send.',
});

const CAUSES = enumOf<MessageCause>('MessageCause', {
  NOT_TAKEN: 'The last try failed in a way that may pass.',
  REFUSED: 'The other side refused it for good.',
  EXPIRED: 'It could not be sent in time.',
  OUTDATED: 'It was no longer true, or newer news took its place.',
  NOT_CONCERNED: 'She took no part in the round.',
  NO_CONTACT: 'Her address or number was removed.',
});

@ObjectType('Message', { description: 'Neither its text nor its address is kept.' })
export class MessageType {
  @Field(() => ID, { description: 'Also in its Message-ID or webhook-id.' }) id!: string;
  @Field(() => ID) applicant!: string;
  @Field(() => String, { nullable: true }) name!: string | null;
  @Field(() => KINDS) kind!: MessageKind;
  @Field(() => Int, { nullable: true }) round!: number | null;
  @Field(() => CHANNELS) channel!: Channel;
  @Field(() => STATES) state!: MessageState;
  @Field(() => CAUSES, { nullable: true }) cause!: MessageCause | null;
  @Field(() => String, { nullable: true, description: 'The status of the last failure, such as "550 5.1.1".' })
  reply!: string | null;
  @Field(() => Int) tries!: number;
  @Field(() => DateTime, { description: 'When what it tells of happened.' }) happenedAt!: string;
  @Field(() => DateTime, { nullable: true }) triedAt!: string | null;
  @Field(() => DateTime, { nullable: true, description: 'While it waits.' }) dueAt!: string | null;
}

export const MessagePage = pageOf('MessagePage', MessageType);

@ObjectType('MessageCount')
class MessageCountType {
  @Field(() => KINDS) kind!: MessageKind;
  @Field(() => STATES) state!: MessageState;
  @Field(() => Int) count!: number;
}

@ObjectType('Messaging')
export class MessagingType {
  @Field(() => [CHANNELS], { description: 'Those that are set up. Empty if no notifier has ever run.' })
  channels!: Channel[];
  @Field(() => [CHANNELS], { description: 'Those that cannot deliver now.' }) failing!: Channel[];
  @Field(() => [String], { description: 'Why, for each of those.' }) faults!: string[];
  @Field() isRunning!: boolean;
  @Field(() => DateTime, { nullable: true }) lastSeenAt!: string | null;
  @Field({ description: "Emails are written to the demo's data folder, and sent to nobody." }) isDemo!: boolean;
  @Field(() => [MessageCountType]) counts!: MessageCountType[];
  @Field(() => Int, { description: 'Applicants whom no channel that is set up can reach. With none, any channel.' })
  withoutContact!: number;
}

@ArgsType()
export class MessagesArgs extends PageArgs {
  @Field(() => ID, { nullable: true }) applicant?: string | null;
  @Field(() => STATES, { nullable: true }) state?: MessageState | null;
  @Field(() => KINDS, { nullable: true }) kind?: MessageKind | null;
}

@InputType()
export class RetryMessagesInput {
  @Field(() => ID) counselling!: string;
  @Field(() => ID, { nullable: true, description: 'Left out: everyone.' }) applicant?: string | null;
}
