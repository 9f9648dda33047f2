import { LARGEST_NUMBER, NO_CATEGORY, type SeatMatrix } from '@avantan/market';
import { Header, type OnCells, wholeNumberIn } from '@avantan/tables';
import { MARKET_GLOSSARY } from '../../glossary';
import { type ChoiceCollector, NOBODY, Place } from '../choice-collector';
import { COLUMNS, HAS_MORE, type Scan } from './scan-choices';

const UNKNOWN = -1;

/** For each of `COLUMNS`, what its texts mean, by number. */
type Meanings = [Int32Array, Int32Array, Int32Array, Int32Array];

/**
 * Turns the scans of a file's parts into choices, in place. The header, and each row that is not plainly right, go to `onCells` just as the
 * general reader would give them, so that one piece of code words every fault. Returns the number of the other rows.
 */
export function takeScan(
  scans: readonly Scan[],
  applicantIndexes: ReadonlyMap<string, number>,
  seats: SeatMatrix,
  collector: ChoiceCollector,
  onCells: OnCells,
): number {
  const readers = [
    (id: string) => applicantIndexes.get(id),
    (text: string) => (wholeNumberIn(text) <= LARGEST_NUMBER ? wholeNumberIn(text) : undefined),
    (id: string) => seats.programme(id)?.index,
    (name: string) => (name === '' ? NO_CATEGORY : seats.categoryIndex(name)),
  ];
  const { header } = scans[0]!;
  const columns = COLUMNS.map((name) => new Header(header, '', MARKET_GLOSSARY).optional(name));
  const roles = header.map((_, column) => columns.indexOf(column));

  onCells([...header], 1);
  let [firstLine, keptBack] = [2, 0];
  for (const { pages, texts } of scans) {
    const meanings = readers.map((read, role) => new Int32Array(texts[role]!.map((text) => read(text) ?? UNKNOWN)));
    for (const page of pages) {
      for (let at = 0; (at = translate(page, at, meanings as Meanings)) < page.length; at += Place.Size) {
        const [applicant, preference, code] = page.subarray(at) as unknown as [number, number, number];
        const numbers = [applicant, preference & ~HAS_MORE, code >> 8, code & 0xff];
        const cells = roles.map((role) => texts[role]?.[numbers[role]!] ?? '');
        if ((applicant | preference | code) !== 0) onCells(cells, firstLine + at / Place.Size);
        page[at + Place.Applicant] = NOBODY;
        keptBack--;
      }
      collector.addLines(firstLine, page);
      firstLine += page.length / Place.Size;
    }
  }
  return keptBack + firstLine - 2;
}

/** Puts what each text means in place of its number. It stops at the first row that has an unknown, and returns where. */
function translate(
  page: Int32Array,
  from: number,
  [applicants, preferences, programmes, categories]: Meanings,
): number {
  const preferenceBits = HAS_MORE - 1;
  let at = from;
  for (; at < page.length; at += Place.Size) {
    const applicant = applicants[page[at + Place.Applicant]!]!;
    const preference = preferences[page[at + Place.Preference]! & preferenceBits]!;
    const texts = page[at + Place.Code]!;
    const code = (programmes[texts >> 8]! << 8) | categories[texts & 0xff]!;
    if ((applicant | preference | code) < 0) break;
    page[at + Place.Applicant] = applicant;
    page[at + Place.Preference] = preference;
    page[at + Place.Code] = code;
  }
  return at;
}
