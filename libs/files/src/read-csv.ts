import { pipeline } from 'node:stream/promises';
import { InputError, type Problems } from '@avantan/market';
import { CsvError, Parser } from 'csv-parse';
import { cellText } from './cell-text';
import { decode, EncodingError, lineFeedsIn } from './decode';
import { pathFault, type Source } from './source';

export type OnCells = (cells: string[], line: number) => void;

const LONGEST_ROW = 1 << 20;

// The parser keeps an opening quotation mark whose partner does not end the cell. With both a comma and a line break
// before that partner, the cell has taken in other rows.
const SWALLOWED_ROWS = /^"(?=[^"]*,)[^"]*\n/;

class RunOnError extends Error {
  constructor(readonly line: number) {
    super('this row runs on into the next ones.');
  }
}

const UNCLOSED = 'Look for a quotation mark that is opened and not closed.';

/** Hands each record straight on: a stream of 28 million small objects would cost more than the parsing. */
class LineParser extends Parser {
  line = 1;

  constructor(private readonly onCells: OnCells) {
    super({
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      record_delimiter: ['\r\n', '\n', '\r'],
      max_record_size: LONGEST_ROW,
    });
  }

  override push(cells: string[] | null): boolean {
    if (cells === null) return super.push(null);
    const start = this.line++;
    let isBlank = true;
    for (let at = 0; at < cells.length; at++) {
      const lineFeeds = lineFeedsIn(cells[at]!);
      this.line += lineFeeds;
      if (lineFeeds > 0 && SWALLOWED_ROWS.test(cells[at]!)) this.destroy(new RunOnError(start));
      cells[at] = cellText(cells[at]!);
      isBlank &&= cells[at] === '';
    }
    try {
      if (!isBlank && !this.destroyed) this.onCells(cells, start);
    } catch (error) {
      this.destroy(error as Error);
    }
    return true;
  }
}

/**
 * Calls `onCells` with the trimmed cells of each row that is not blank, and the line on which it starts.
 * Returns false, with the cause in `problems`, if the file could not be read to its end. `onCells` can stop the reading
 * in the same way, by throwing an `InputError`.
 */
export async function readCsv(source: Source, problems: Problems, onCells: OnCells): Promise<boolean> {
  const parser = new LineParser(onCells).resume();
  try {
    await pipeline(decode(source.bytes()), parser);
    return true;
  } catch (error) {
    for (const problem of problemsIn(error, source.name, parser.line)) problems.add(problem);
    return false;
  }
}

function problemsIn(error: unknown, file: string, line: number): readonly string[] {
  if (error instanceof InputError) return error.problems;
  if (error instanceof EncodingError) return [`${file}:${error.line}: ${error.message}`];
  if (error instanceof RunOnError) return [`${file}:${error.line}: ${error.message} ${UNCLOSED}`];
  if (error instanceof CsvError) {
    const cause = error.code === 'CSV_MAX_RECORD_SIZE' ? 'this row is over 1 MB long' : 'this row never ends';
    return [`${file}:${line}: ${cause}. ${UNCLOSED}`];
  }
  const fault = pathFault(error);
  if (fault) return [`${file}: cannot be read: ${fault}. Check the path.`];
  throw error;
}
