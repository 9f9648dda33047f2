import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRecords } from '@avantan/harness';

/** What the applicants of a simulated market want, read from its files with none of the product's code. */
export class Lists {
  readonly ids: string[];
  private readonly roll: Map<string, Record<string, string>>;
  private readonly lists = new Map<string, string[]>();
  private readonly pools = new Map<string, string[]>();
  private readonly institutes = new Map<string, string>();

  constructor(folder: string) {
    this.roll = new Map(readRecords(join(folder, 'applicants.csv')).map((row) => [row.applicant!, row]));
    this.ids = [...this.roll.keys()];
    for (const id of this.ids) this.lists.set(id, []);
    for (const line of readFileSync(join(folder, 'choices.csv'), 'utf8').trimEnd().split('\n').slice(1)) {
      this.lists.get(line.slice(0, line.indexOf(',')))!.push(line);
    }
    for (const { programme, pool, institute } of readRecords(join(folder, 'seats.csv'))) {
      this.pools.set(programme!, [...new Set([...(this.pools.get(programme!) ?? []), pool!])]);
      this.institutes.set(programme!, institute!);
    }
  }

  choicesOf(id: string) {
    return this.lists.get(id)!.map(choiceIn);
  }

  disclosureOf(id: string) {
    const { category, horizontal } = this.roll.get(id)!;
    return { category: category || null, horizontal: horizontal ? horizontal.split(';') : [] };
  }

  /** Where a seat stands among its applicant's contracts. Lower is better. */
  placeOf(seat: { applicant: string; programme: string; pool: string; category: string }) {
    const place = this.lists.get(seat.applicant)!.findIndex((line) => {
      // Splitting every line of her list would take most of the time of a check.
      if (!line.includes(seat.programme)) return false;
      const { programme, category } = choiceIn(line);
      return programme === seat.programme && (category ?? seat.category) === seat.category;
    });
    if (place < 0) throw new Error(`She never chose this seat: ${JSON.stringify(seat)}`);
    return place * 1000 + (seat.category === 'OPEN' ? 0 : 100) + this.pools.get(seat.programme)!.indexOf(seat.pool);
  }

  allows(response: string, before: { programme: string }, after: { programme: string }) {
    if (response === 'FREEZE') return before.programme === after.programme;
    return response === 'FLOAT' || this.institutes.get(before.programme) === this.institutes.get(after.programme);
  }
}

function choiceIn(line: string) {
  const [, , programme, category] = line.split(',');
  return { programme: programme!, category: category || null };
}
