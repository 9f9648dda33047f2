import { appendFileSync, existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import type { AllotmentEvent } from './events';

interface Entry {
  readonly events: readonly AllotmentEvent[];
  readonly cursor?: string;
}

/** Every event seen, once each, in a file that grows. A line is one batch, with the feed's cursor after it. */
export class Journal {
  cursor?: string;
  private readonly byId = new Map<string, AllotmentEvent>();

  constructor(private readonly file: string) {
    if (!existsSync(file)) return;
    // A crash can leave half a line. Its batch was never acknowledged, so it will come again.
    truncateSync(file, readFileSync(file).lastIndexOf('\n') + 1);
    for (const line of readFileSync(file, 'utf8').split('\n').slice(0, -1)) this.remember(JSON.parse(line) as Entry);
  }

  get events(): AllotmentEvent[] {
    return [...this.byId.values()];
  }

  /** Returns whether any was new. */
  add(events: readonly AllotmentEvent[], cursor?: string): boolean {
    const entry = { events: events.filter(({ id }) => !this.byId.has(id)), cursor };
    if (entry.events.length === 0) return false;
    appendFileSync(this.file, `${JSON.stringify(entry)}\n`, { flush: true, mode: 0o600 });
    this.remember(entry);
    return true;
  }

  clear(): void {
    writeFileSync(this.file, '', { flush: true, mode: 0o600 });
    this.byId.clear();
    this.cursor = undefined;
  }

  private remember({ events, cursor }: Entry): void {
    // Setting a known id again leaves it where it first came.
    for (const event of events) this.byId.set(event.id, event);
    this.cursor = cursor ?? this.cursor;
  }
}
