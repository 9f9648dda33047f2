import { ABSENT, type FileReading, Findings, type Header, MB, readTable, type Source } from '@avantan/tables';
import { COMMUNITY, MARKET_GLOSSARY, RANK } from '../glossary';
import { SEATS_LIMIT } from '../limits';
import { PeopleReader } from '../roll/people-reader';

/** For each kind of file, the columns by which its header is known. */
const KEYS = {
  seats: ['programme', 'seats'],
  applicants: ['applicant'],
  ranks: ['applicant', 'merit_list'],
  choices: ['applicant'],
};

/** A refusal must not wait for a national file to be read to its end. */
const LIMIT = { ...SEATS_LIMIT, bytes: 20 * MB };

/** The columns of a file whose reader gave up, and what they hold, so that its owner can say which is which. */
export async function surveyOf(source: Source, kind: keyof typeof KEYS): Promise<FileReading[]> {
  const findings = new Findings();
  await readTable(source, findings, {
    kind,
    limit: LIMIT,
    glossary: MARKET_GLOSSARY,
    keys(header) {
      const keys = header.firsts(...KEYS[kind]);
      return [keys[0] === ABSENT ? firstOfSeveral(header) : keys[0]!, ...keys];
    },
    begin(header) {
      const take = (name: string, [column = ABSENT, rival]: readonly number[]): void =>
        void (rival === undefined && header.take(column, name));
      for (const name of KEYS[kind]) take(name, header.find(name));
      if (kind === 'seats') for (const name of ['institute', 'title', 'category']) take(name, header.find(name));
      if (kind === 'applicants' || kind === 'ranks') take('rank', header.find('rank', RANK));
      if (kind === 'applicants') {
        take('category', header.find('category', COMMUNITY));
        new PeopleReader(header);
      }
      return () => {};
    },
  });
  return findings.readings;
}

/** Rows are told from notes by a column that they all fill. With no id to go by, the first will do. A title has only one. */
function firstOfSeveral({ written }: Header): number {
  return written.filter(Boolean).length > 1 ? written.findIndex(Boolean) : ABSENT;
}
