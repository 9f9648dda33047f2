import { randomBytes, randomUUID } from 'node:crypto';
import type { Instant } from '@avantan/counselling';
import { type Channel, type Database, databaseTime, transact } from '@avantan/database';
import { sql } from 'kysely';
import { enqueue } from '../enqueue';
import { digitsIn, foldedId } from './as-typed';
import { CodeKey } from './code-key';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const LIFETIME = 10 * MINUTE;
const SHORT = { digits: 8, tries: 5, inADay: 5 };
const LONG = { digits: 16, period: 20 * MINUTE };

/** The same whether or not the id is on the roll. */
export interface CodeRequest {
  readonly request: string;
  readonly digits: number;
  readonly expiresAt: Instant;
}

/**
 * Any limit on an id is one that a stranger can use up, so none here shuts her out. The day's first codes are short,
 * and their tries belong to whoever asked. After those, all who ask in one period share one code, which is sent once
 * and is too long to need a limit on tries.
 */
export class SignInCodes {
  private readonly key: CodeKey;

  constructor(
    private readonly db: Database,
    secret: string,
  ) {
    this.key = new CodeKey(secret);
  }

  ask(counselling: string, typedId: string, channels: readonly Channel[]): Promise<CodeRequest> {
    const id = foldedId(typedId);
    return transact(this.db, async (trx) => {
      const now = await databaseTime(trx);
      const { tries, ...terms } = await this.termsFor(trx, counselling, id, Date.parse(now));
      const { request, digits, expiresAt } = terms;
      const seed = randomUUID();
      const { rows } = await sql<{ applicant: string }>`
        insert into sign_in_codes (request, counselling, applicant, seed, digits, tries_left, expires_at)
        select ${request}, counselling, applicant, ${seed}, ${digits}, ${tries}, ${expiresAt} from (
          select *, 1 as fit from people where counselling = ${counselling} and applicant = ${typedId.trim()}
          union all
          select *, 2 from people where counselling = ${counselling} and upper(replace(applicant, ' ', '')) = ${id}
        ) as found order by fit, applicant limit 1
        on conflict (request, applicant) do update set seed = excluded.seed, is_used = false where sign_in_codes.is_used
        returning applicant
      `.execute(trx);
      const news = { kind: 'CODE', about: seed, happenedAt: now, dueAt: now, expiresAt } as const;
      await enqueue(
        trx,
        counselling,
        channels,
        rows.map(({ applicant }) => ({ ...news, applicant })),
      );
      return terms;
    });
  }

  /** Whose code it is, if it is that of one of these requests. It costs each a try, and ends them all if it is right. */
  redeem(counselling: string, requests: readonly string[], typedCode: string): Promise<string | undefined> {
    return transact(this.db, async (trx) => {
      const { rows } = await sql<{ applicant: string; seed: string; digits: number }>`
        update sign_in_codes set tries_left = tries_left - 1
        where request = any(${requests}::uuid[]) and counselling = ${counselling}
          and not is_used and expires_at > now() and tries_left is distinct from 0
        returning applicant, seed, digits
      `.execute(trx);
      const right = rows.find((row) => this.key.matches(row, digitsIn(typedCode)));
      const seeds = rows.filter(({ applicant }) => applicant === right?.applicant).map(({ seed }) => seed);
      if (right) await trx.updateTable('sign_in_codes').set({ is_used: true }).where('seed', 'in', seeds).execute();
      return right?.applicant;
    });
  }

  /** Undefined once it is of no use. */
  async codeToSend(seed: string): Promise<string | undefined> {
    const row = await this.db
      .selectFrom('sign_in_codes')
      .select(['seed', 'digits'])
      .where((code) => code.and({ seed, is_used: false }))
      .executeTakeFirst();
    return row && this.key.codeOf(row);
  }

  /** Operators can see for a week that a code was sent. */
  async forgetOld(): Promise<void> {
    await sql`delete from sign_in_codes where expires_at < now()`.execute(this.db);
    await sql`delete from messages where kind = 'CODE' and expires_at < now() - interval '7 days'`.execute(this.db);
  }

  private async termsFor(
    trx: Database,
    counselling: string,
    id: string,
    now: number,
  ): Promise<CodeRequest & { tries: number | null }> {
    const { rows } = await sql<{ asks: number }>`
      insert into code_asks as was values (${this.key.bucketOf(counselling, id)}, ${Math.floor(now / DAY)}, 1)
      on conflict (bucket) do update
        set day = greatest(was.day, excluded.day), asks = case when was.day < excluded.day then 1 else was.asks + 1 end
      returning asks
    `.execute(trx);
    const period = Math.floor(now / LONG.period);
    const [request, digits, tries, from] =
      rows[0]!.asks <= SHORT.inADay
        ? [randomBytes(16).toString('hex'), SHORT.digits, SHORT.tries, now]
        : [this.key.sharedRequest(counselling, id, period), LONG.digits, null, (period + 1) * LONG.period];
    return { request, digits, tries, expiresAt: new Date(from + LIFETIME).toISOString() };
  }
}
