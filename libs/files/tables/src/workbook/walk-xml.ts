import { SaxesParser } from 'saxes';
import { FileFault } from '../file-fault';
import { LONGEST_ROW, sizeInWords } from '../limits';
import { damaged } from './archive';

const DEEPEST = 100;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix. */
export interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what came since the last tag. */
  close?(name: string, text: string): void;
  /** Asked between pieces. */
  isDone?(): boolean;
}

/** The parser knows no entities beyond XML's own five, so a document can neither swell nor name other files. */
export async function walkXml(pieces: AsyncIterable<string>, visitor: Visitor): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  let [text, depth, sinceTag] = ['', 0, 0];
  parser.on('error', () => {
    throw damaged();
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST) throw damaged();
    text = '';
    sinceTag = 0;
    visitor.open?.(localName(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(localName(name), text);
    text = '';
  });

  for await (const piece of pieces) {
    if ((sinceTag += piece.length) > 2 * LONGEST_ROW)
      throw new FileFault(`this workbook has a cell that is over ${sizeInWords(LONGEST_ROW)} long. Shorten it.`);
    parser.write(piece);
    if (visitor.isDone?.()) return;
  }
  parser.close();
}

function localName(name: string): string {
  return name.length > 1 && name.includes(':') ? name.slice(name.indexOf(':') + 1) : name;
}
