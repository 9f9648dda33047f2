import { LARGEST_NUMBER, NO_CATEGORY, type SeatMatrix } from '@avantan/market';
import { Header, type OnCells, wholeNumberIn } from '@avantan/tables';
import { MARKET_GLOSSARY } from '../../glossary';
import type { ChoiceCollector } from '../choice-collector';
import { NOBODY, type Page, Run, singly } from '../choice-page';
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
    for (const whole of pages) {
      const page = translate(whole, meanings as Meanings, (applicant, preference, code, row) => {
        const numbers = [applicant, preference & ~HAS_MORE, code >> 8, code & 0xff];
        const cells = roles.map((role) => texts[role]?.[numbers[role]!] ?? '');
        if ((applicant | preference | code) !== 0) onCells(cells, firstLine + row);
        keptBack--;
      });
      collector.addLines(firstLine, page);
      firstLine += page.codes.length;
    }
  }
  return keptBack + firstLine - 2;
}

type OnUnknown = (applicant: number, preference: number, code: number, row: number) => void;

/** Puts what each text means in place of its number. A row with an unknown goes to `onUnknown`, and then is nobody's. */
function translate(
  page: Page,
  [applicants, preferences, programmes, categories]: Meanings,
  onUnknown: OnUnknown,
): Page {
  const { runs, codes } = page;
  const unknown: number[] = [];
  for (let at = 0, row = 0; at < runs.length; at += Run.Size) {
    const [applicantText, preferenceText] = [runs[at + Run.Applicant]!, runs[at + Run.Preference]!];
    const applicant = (runs[at + Run.Applicant] = applicants[applicantText]!);
    const preference = (runs[at + Run.Preference] = preferences[preferenceText & ~HAS_MORE]!);
    for (let step = 0, length = runs[at + Run.Length]!; step < length; step++, row++) {
      const texts = codes[row]!;
      const code = (codes[row] = (programmes[texts >> 8]! << 8) | categories[texts & 0xff]!);
      if ((applicant | preference | code) >= 0) continue;
      onUnknown(applicantText, preferenceText + step, texts, row);
      unknown.push(row);
    }
  }
  if (unknown.length === 0) return page;
  const split = singly(page);
  for (const row of unknown) split.runs[Run.Size * row + Run.Applicant] = NOBODY;
  return split;
}
