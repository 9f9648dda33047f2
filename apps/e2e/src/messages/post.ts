import { eventually } from '@avantan/harness';
import { sql } from 'kysely';
import type { Api } from '../testing/api';
import { SmsReceiver } from '../testing/mail-webhook';
import { Mailbox } from '../testing/mailbox';
import { Platform } from '../testing/platform';
import { SMALL_MARKET } from '../testing/small-market';

export const PORTAL = 'https://admissions.example.org';

/** A platform whose notifier has a mail server and an SMS service. */
export class Post {
  readonly mailbox = new Mailbox();
  readonly sms = new SmsReceiver();
  readonly platform = new Platform();

  async start() {
    await Promise.all([this.mailbox.start(), this.sms.start()]);
    this.platform.env = { ...this.mailbox.env, ...this.sms.env, AVANTAN_PUBLIC_URL: PORTAL };
    await this.platform.start();
  }

  async stop() {
    await this.platform.discard();
    await this.mailbox.stop();
    this.sms.stop();
  }

  /** On the small market. Each has the address `<applicant>@<id>.example.org`; c reads Hindi, and d has no language. */
  async counselling(id: string, policy: object = {}) {
    const operator = this.platform.api().of(id);
    await operator.do('createCounselling', { title: 'Admissions', ...policy });
    const applicants = `applicant,rank,category,horizontal,name,email,mobile,language
a,1,,,Applicant A,a@${id}.example.org,,en
b,2,,,Applicant B,b@${id}.example.org,,en
c,3,SC,,आवेदक सी,c@${id}.example.org,,hi
d,4,,,,d@${id}.example.org,,
007,5,,PwD,Applicant Q,007@${id}.example.org,9000000007,en
`;
    expect(await operator.upload('import', { ...SMALL_MARKET, applicants })).toMatchObject({ status: 200 });
    return operator;
  }

  sql(statement: string): Promise<any[]> {
    return this.platform.withDatabase(async (db) => (await sql.raw(statement).execute(db)).rows ?? []);
  }

  /** Until all that has happened is queued, unless it is unlisted. */
  async followed({ id }: Api) {
    const isThere = `select from message_marks left join profiles using (counselling) where counselling = '${id}'
      and (not listed or position = (select count(*) from events where counselling = '${id}'))`;
    await eventually('the notifier to follow the log', async () => (await this.sql(isThere)).length > 0);
  }

  /** Lets every pause and lease run out. */
  hurry({ id }: Api) {
    return this.sql(`update messages set due_at = now() where counselling = '${id}' and state = 'WAITING'`);
  }

  /** Moves the opening of round 2 into the past, which no command can, and has the services read it afresh. */
  openedHoursAgo({ id }: Api, hours: number) {
    const opensAt = new Date(Date.now() - hours * 3_600_000).toISOString();
    return this.sql(`
      set session_replication_role = replica;
      update message_marks set since = '${opensAt}' where counselling = '${id}';
      update events set data = (data::jsonb || '{"opensAt": "${opensAt}"}')::json, id = gen_random_uuid()
      where counselling = '${id}' and stream = '' and type = 'RoundOpened' and data ->> 'round' = '2'`);
  }

  /** Until nothing waits. Gives the messages as `applicant kind channel state cause`, sorted. */
  async settled(operator: Api) {
    await this.followed(operator);
    const read = () => operator.list('messages', '', '{ applicant kind channel state cause }');
    await eventually('the outbox to empty', async () => (await read()).every(({ state }) => state !== 'WAITING'));
    return (await read()).map((message) => Object.values(message).filter(Boolean).join(' ')).sort();
  }
}

export async function mutate(api: Api, name: string, input: object = {}, selection = '') {
  const type = `${name[0]!.toUpperCase()}${name.slice(1)}Input`;
  const query = `mutation ($input: ${type}!) { ${name}(input: $input) ${selection} }`;
  return (await api.graphql(query, { input: { counselling: api.id, ...input } }))[name];
}
