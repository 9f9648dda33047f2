import { InputError, quote } from '@avantan/market';
import { mapKey, type MapRule, mapRuleIn, type Vocabulary } from './map-rule';

/** A rule as it was given, and where: `--map`, or a file and its line. */
export interface MapLine {
  readonly text: string;
  readonly place: string;
}

/** How far a rule got in any file. */
export enum Reach {
  None,
  Column,
  Unread,
  Used,
}

const WHY_IDLE = {
  [Reach.None]: 'no column has that name',
  [Reach.Column]: 'no cell has that value',
  [Reach.Unread]: 'that file has no use for it',
};

/** What a user says that her files' columns and values mean. It serves one run, and notes which rules came to nothing. */
export class Mapping {
  private readonly reaches = new Map<MapRule, Reach>();

  private constructor(readonly rules: readonly MapRule[]) {}

  /** Throws an `InputError`. */
  static parse(lines: readonly MapLine[], vocabulary: Vocabulary): Mapping {
    const rules = new Map<string, MapRule>();
    const problems: string[] = [];
    for (const { text, place } of lines) {
      const rule = mapRuleIn(text.replace(/\s+/g, ' ').trim(), vocabulary);
      if (typeof rule === 'string') {
        problems.push(`${place}: ${quote(text)} ${rule}`);
        continue;
      }
      const subject = [rule.form, rule.file, rule.column, rule.form === 'value' ? rule.value : ''];
      const key = subject.map((part = '') => mapKey(part)).join('\n');
      const earlier = rules.get(key);
      if (!earlier) rules.set(key, rule);
      else if (earlier.meaning !== rule.meaning)
        problems.push(`${place}: ${quote(text)} contradicts ${quote(earlier.text)}. Join two meanings with ";".`);
    }
    if (problems.length > 0) throw new InputError(problems);
    return new Mapping([...rules.values()]);
  }

  /** A rule that names the file comes last, and so wins over one for any file. */
  rulesFor(file: string): MapRule[] {
    return [undefined, file].flatMap((scope) =>
      this.rules.filter((rule) => rule.file === scope && rule.form !== 'sheet'),
    );
  }

  sheetFor(file: string): string | undefined {
    const sheets = this.rules.filter(({ form }) => form === 'sheet');
    return (sheets.find((rule) => rule.file === file) ?? sheets.find((rule) => rule.file === undefined))?.meaning;
  }

  note(rule: MapRule, reach: Reach): void {
    this.reaches.set(rule, Math.max(reach, this.reaches.get(rule) ?? Reach.None));
  }

  /** A warning for each rule that did nothing in the files read since the last call. One for another file is not judged. */
  takeIdle(): string[] {
    const warnings = [...this.reaches].flatMap(([{ text }, reach]) =>
      reach === Reach.Used ? [] : [`The map's ${quote(text)} has no effect: ${WHY_IDLE[reach]}.`],
    );
    this.reaches.clear();
    return warnings;
  }
}
