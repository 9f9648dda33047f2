import { decode, EncodingError } from './decode';
import { FileFault } from '../file-fault';
import { bestFit, type Fit, type GridRow, type OnCells, tidy } from '../read/grid';
import { TOP_ROWS } from '../limits';
import { RowSplitter } from './row-splitter';

const SEPARATORS = [',', ';', '\t', '|'];

/** A byte-order mark, and Excel's way to state the separator. */
const PREAMBLE = /^\ufeff*(?:"?sep=([,;\t|:~ ])"?[,;\t]*(?=[\r\n]|$))?/i;

/** Reads delimited text. The first chunk must have the top of the table. */
export async function readCsv(
  chunks: AsyncIterable<Buffer>,
  fit: Fit,
  onCells: OnCells,
  warn: (warning: string) => void,
): Promise<void> {
  let splitter: RowSplitter | undefined;
  try {
    for await (let text of decode(chunks, warn)) {
      if (!splitter) {
        const [preamble, stated] = PREAMBLE.exec(text)!;
        text = text.slice(preamble.length);
        splitter = new RowSplitter(separatorOf(text, fit, stated), (cells, line) => {
          if (tidy(cells)) onCells(cells, line);
        });
      }
      splitter.push(text);
    }
    splitter?.end();
  } catch (error) {
    throw error instanceof EncodingError ? new FileFault(error.message, splitter?.lastLine) : error;
  }
}

/** The one that shows the header. Counting signs would not do, as a list of tags can have more semicolons than its row has commas. */
function separatorOf(start: string, fit: Fit, stated: string | undefined): string {
  let best = { separator: ',', fit: -1, width: 0 };
  for (const separator of stated ? [stated, ...SEPARATORS] : SEPARATORS) {
    const rows = topRows(start, separator);
    const tried = { separator, fit: bestFit(rows, fit), width: rows[0]?.cells.length ?? 0 };
    if (tried.fit === 1) return separator;
    if (tried.fit > best.fit || (tried.fit === best.fit && tried.width > best.width)) best = tried;
  }
  return best.separator;
}

function topRows(start: string, separator: string): GridRow[] {
  const rows: GridRow[] = [];
  try {
    new RowSplitter(separator, (cells, line) => tidy(cells) && rows.push({ cells, line }) === TOP_ROWS).push(
      `${start}\n`,
    );
  } catch (error) {
    // The real reading will meet this fault, if it is one under the right separator too.
    if (!(error instanceof FileFault)) throw error;
  }
  return rows;
}
