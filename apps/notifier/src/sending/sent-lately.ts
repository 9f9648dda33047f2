const GENERATION = 300_000;

/**
 * The ids of at least a national round's last messages. The outbox forgets that it sent one if the database fails just
 * then, or comes back behind.
 */
export class SentLately {
  private newer = new Set<string>();
  private older = new Set<string>();

  add(id: string): void {
    if (this.newer.size >= GENERATION) [this.older, this.newer] = [this.newer, new Set()];
    this.newer.add(id);
  }

  has(id: string): boolean {
    return this.newer.has(id) || this.older.has(id);
  }
}
