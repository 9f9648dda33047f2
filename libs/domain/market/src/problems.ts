import { closest, distance } from 'fastest-levenshtein';

/** Takes a fault found in the entry at `index` of a list. The caller knows where that entry came from. */
export type Report = (index: number, message: string) => void;

/** Input that breaks a rule. Each problem says where, what, and what to do. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly problems: readonly string[]) {
    super(problems.join('\n'));
  }
}

const MOST_PROBLEMS = 50;

/** Collects the first problems in full and counts the rest, so that one run shows what to mend. */
export class Problems {
  private readonly shown: string[] = [];
  private count = 0;

  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** Give a function where the message is costly: it is called only if the message will be shown. */
  add(message: string | (() => string)): void {
    if (this.count++ < MOST_PROBLEMS) this.shown.push(typeof message === 'string' ? message : message());
  }

  list(): string[] {
    const hidden = this.count - this.shown.length;
    return hidden > 0 ? [...this.shown, `… and ${counted(hidden, 'more problem')}.`] : [...this.shown];
  }

  throwIfAny(): void {
    if (!this.isEmpty) throw new InputError(this.list());
  }
}

const LONGEST_QUOTE = 80;

/** A user's value inside a message: short, and with control characters made visible. */
export function quote(value: string): string {
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A sentence, with a leading space, that offers the nearest known name; `otherwise` if none is near. */
export function didYouMean(value: string, known: readonly string[], otherwise = ''): string {
  if (known.length === 0 || value.length > LONGEST_QUOTE) return otherwise;
  const nearest = known.find((name) => name.toLowerCase() === value.toLowerCase()) ?? closest(value, [...known]);
  const isNear = distance(value.toLowerCase(), nearest.toLowerCase()) <= Math.min(2, value.length / 3);
  return isNear ? ` Did you mean ${quote(nearest)}?` : otherwise;
}
