import { type Counselling, lastPublishedRound, type Round } from '@avantan/counselling';
import { LARGEST_NUMBER } from '@avantan/market';
import { Projections } from '@avantan/projections';
import { Injectable } from '@nestjs/common';
import { shownStatus } from '../access/small-groups';
import type { StatusOf } from './prospects';

/** Each counselling's last published seat status. Every applicant asks for all of it, so it is read once. */
@Injectable()
export class LastRoundRanks {
  private readonly kept = new Map<string, { readonly version: number; readonly statusOf: Promise<StatusOf> }>();

  constructor(private readonly projections: Projections) {}

  async of(counselling: Counselling): Promise<StatusOf> {
    const { id, version } = counselling;
    const round = lastPublishedRound(counselling);
    if (!round) return () => undefined;
    const kept = this.kept.get(id);
    if (kept?.version === version) return kept.statusOf;

    const statusOf = this.read(counselling, round);
    this.kept.set(id, { version, statusOf });
    statusOf.catch(() => this.kept.delete(id));
    return statusOf;
  }

  private async read(counselling: Counselling, round: Round): Promise<StatusOf> {
    const rows = await this.projections.seatStatus(counselling.id, round, null, { after: 0, limit: LARGEST_NUMBER });
    const byKey = new Map(
      rows.map((row) => [
        keyOf(row.programme, row.pool, row.category),
        shownStatus(row, counselling.policy.hideRanksBelow ?? 0),
      ]),
    );
    return (pool, category) => byKey.get(keyOf(pool.programme, pool.name, category));
  }
}

function keyOf(programme: string, pool: string, category: string): string {
  return `${programme}\0${pool}\0${category}`;
}
