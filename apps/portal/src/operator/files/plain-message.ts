import { meaningInWords, valueInWords } from './meanings';
import { type Offer, withOffers } from './map-rules';
import { w } from './messages.words';

interface PlainMessage {
  readonly parts: readonly (string | Offer)[];
  /** Otherwise it is in the reader's language. */
  readonly isEnglish: boolean;
}

const option = (rule: string): string => `--map '${rule.replaceAll("'", "'\\''")}'`;

const offersIn = (text: string): Offer[] => withOffers(text).filter((part) => typeof part !== 'string');
const labelled = (text: string, label: string): Offer => ({ ...offersIn(text)[0]!, label });

/** The messages that most first uploads meet, said afresh. Offers stay as the server writes them, to become buttons. */
const RETOLD: readonly (readonly [RegExp, (...found: string[]) => string | PlainMessage['parts']])[] = [
  [/^there is no column "category", so all seats are OPEN\./, () => `${w.allOpen} --rounding carry`],
  [
    /^there is no column "rank:?(.*?)", so nobody is on that merit list\..* give a tie seed and (.*)\.$/,
    (list, lottery) => [w.noRanks(list), labelled(lottery, w.byLottery)],
  ],
  [/^there is no column "(applicant|programme|seats|rank)"\. A row must/, (name) => w.lacks(meaningInWords(name, ''))],
  [
    /^column "(.*)" is taken to say who has (.*)\. If the column is no claim: (.* is )ignored(["'])\.$/,
    (column, meaning, start, end) => [
      w.guessed(column, valueInWords(meaning)),
      labelled(start + meaning + end, w.yes),
      labelled(`${start}ignored${end}`, w.ignoreIt),
    ],
  ],
  [
    /^(.*?) has ".*", which does not say whether she has (.*?)\. Say what each means: (.*)$/,
    (column, meaning, offers) => [w.unclear(column, valueInWords(meaning)), ...offersIn(offers)],
  ],
  [
    /^column "(.*?)" is ignored\. It holds (.*?)\. If that decides seats, say how: (--map .*)$/,
    (column, values, offers) => [w.unread(column, values), ...offersIn(offers)],
  ],
  [/^preference \d+ of applicant (".*") is also on line (\d+)\./, (applicant, line) => w.twice(applicant, line)],
  [/^applicant (".*") is not on the roll\. Correct the id, or add her/, (applicant) => w.stranger(applicant)],
  [/^The (vertical|horizontal) shares add up to more than 100%/, (side) => w[side as 'vertical' | 'horizontal']],
  [
    /^category "(.*?)" is neither .* say what it means: (.*)\.$/,
    (name, offer) => `${w.unknownCategory(name)} ${offer}`,
  ],
  [
    /^programme "([^"…]*)" is not in the seat matrix\./,
    (name) => `${w.unknownProgramme(name)} ${option(`choices: *=${name} is ID`)}`,
  ],
  [/^the dates in "(.*)" could have the day/, (column) => `${w.dateOrder(column)} --dates dmy --dates mdy`],
  [
    /^No "(.*)", and so no rank: ([\d,]+) applicants?, starting with "(.*)"\.$/,
    (column, count, first) => w.unranked(column, count, first),
  ],
  [/^Sharing a rank, .*?: ([\d,]+) applicant/, (count) => w.tied(count)],
  [/^rank.* is a tie between .* give a tie seed\.$/, () => w.needsLottery],
  [/overlap: neither is inside the other/, () => w.overlap],
  [/^PwD seats were made a floor/, () => `${w.pwdWithin} --pwd separate --pwd reserve`],
  [/^--pwd is for /, () => w.notJosaa],
  [/^--by makes ranks from marks/, () => w.marksAndRanks],
  [/^Write "(.*)" as a name and a percentage/, (text) => w.badShare(text)],
];

/** Where any other message speaks to a command line, this is what the page has instead. */
const REWORDED: readonly (readonly [RegExp, string])[] = [
  [/use avantan roster\.$/, 'choose: --rounding carry'],
  [/For a matrix, use avantan convert matrix, or name one, as in/, 'Say beside each column whose seats it has, as in'],
  [/with --list/, 'under “More about the ranks”'],
  [/In --by, write .* for it\./, 'Choose it again under “Order of merit”.'],
  [/Write (--by .*) or (--by .*), where :asc .*/, 'Say which: $1 or $2'],
  [/Write (--by .*) to confirm that, or :\w+ to reverse it/, 'To confirm that: $1'],
  [/, write (?=--by )/, ': '],
  [/^--map: /, 'The rule '],
  [/^The map's /, 'The rule '],
  [/\bthe map\b/g, 'what you said of the columns'],
  [/\btie seed\b/g, 'lottery for ties'],
];

/** A server's message about a file, for someone who has a page and no command line. */
export function plainMessage(message: string): PlainMessage {
  const [, file, line, text = message] = /^([^"]+?\.\w{3,4}(?:, as ranked)?)(?::(\d+))?: (.*)$/s.exec(message) ?? [];
  for (const [pattern, retell] of RETOLD) {
    const found = pattern.exec(text);
    const told = found && retell(...found.slice(1));
    if (told) return { parts: typeof told === 'string' ? withOffers(told) : told, isEnglish: false };
  }
  const place = file ? (line ? w.row(file, line) : `${file}: `) : '';
  const reworded = REWORDED.reduce((now, [pattern, words]) => now.replace(pattern, words), text);
  const parts = withOffers(place + reworded).map((part) =>
    typeof part === 'string' ? part.replace(/(?<!")\b(?:type|tag):[\w/:]+/g, valueInWords) : part,
  );
  return { parts, isEnglish: true };
}
