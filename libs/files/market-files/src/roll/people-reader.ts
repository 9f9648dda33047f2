import { counted } from '@avantan/market';
import { ABSENT, type Header, type Row, usualNames } from '@avantan/tables';
import { emailIn, languageIn, mobileIn, nameIn } from './contacts';

/** What a row of the roll says of who she is. It decides no seat. */
export interface RollPerson {
  readonly applicant: string;
  readonly name?: string;
  readonly email?: string;
  readonly mobile?: string;
  readonly language?: 'en' | 'hi';
}

const HER = '((applicant|candidate|student)( s)? )?';

/** By the name that a map gives each. */
const COLUMNS = {
  name: usualNames(
    `${HER}(full )?name( in (full|english|capitals?|block letters))?|name of (the )?(applicant|candidate|student)`,
    '((आवेदक|अभ्यर्थी|छात्र|विद्यार्थी) का |पूरा )?नाम',
  ),
  first_name: usualNames(`${HER}(first|given) name`),
  middle_name: usualNames(`${HER}middle name`),
  last_name: usualNames(`${HER}((last|family) name|surname)`),
  email: usualNames(`${HER}(registered )?(e )?mail( (id|address))?|ई मेल( आईडी)?`),
  mobile: usualNames(
    `${HER}(registered )?(mobile|mob|cell)( phone)?( (no|num|number))?|मोबाइल( (नंबर|संख्या))?`,
    `${HER}(phone|contact|whats ?app)( (no|num|number))?`,
  ),
  language: usualNames('(preferred )?language|भाषा'),
};

export const PEOPLE_COLUMNS = Object.keys(COLUMNS).map((name) => name.replace('_', ' '));

const WANTED = { name: 'a name', email: 'an email address', mobile: 'a mobile number', language: 'English or Hindi' };

/** A roll is never refused for these columns: a seat must not wait on a telephone number. */
export class PeopleReader {
  private readonly people = new Map<string, RollPerson>();
  private readonly columns: Record<keyof typeof WANTED, readonly number[]>;
  private readonly faults = new Map<keyof typeof WANTED, { place: string; count: number }>();

  /** It takes only columns that no other reader has. */
  constructor(private readonly header: Header) {
    const take = (name: keyof typeof COLUMNS): number[] => {
      const free = header.ignored();
      const column = header.find(name, COLUMNS[name]).find((one) => free.includes(one)) ?? ABSENT;
      return column === ABSENT ? [] : [header.take(column, name.replace('_', ' '))];
    };
    const whole = take('name');
    const name = whole.length > 0 ? whole : [...take('first_name'), ...take('middle_name'), ...take('last_name')];
    this.columns = { name, email: take('email'), mobile: take('mobile'), language: take('language') };
  }

  get all(): RollPerson[] {
    return [...this.people.values()];
  }

  get warnings(): string[] {
    return [...this.faults].map(([part, { place, count }]) => {
      const others = count > 1 ? `, nor in ${counted(count - 1, 'more row')}` : '';
      const column = this.header.nameOf(this.columns[part][0]!);
      return `${place}: ${column} is not ${WANTED[part]} here${others}, and is left out. Correct it, and give the roll again.`;
    });
  }

  read(row: Row, applicant: string): void {
    const person = {
      name: this.cell(row, 'name', nameIn),
      email: this.cell(row, 'email', emailIn),
      mobile: this.cell(row, 'mobile', mobileIn),
      language: this.cell(row, 'language', languageIn),
    };
    if (person.name ?? person.email ?? person.mobile ?? person.language)
      this.people.set(applicant, { applicant, ...person });
  }

  private cell<Value>(
    row: Row,
    part: keyof typeof WANTED,
    read: (text: string) => Value | undefined,
  ): Value | undefined {
    // Na and Nil are names too.
    const filled = this.columns[part].filter((column) =>
      part === 'name' ? !/^(?:-*|#.*|N\/?A)$/.test(row.text(column)) : !row.isNone(column),
    );
    if (filled.length === 0) return undefined;
    const value = read(filled.map((column) => row.text(column)).join(' '));
    if (value !== undefined) return value;
    const { place = row.place, count = 0 } = this.faults.get(part) ?? {};
    this.faults.set(part, { place, count: count + 1 });
    return undefined;
  }
}
