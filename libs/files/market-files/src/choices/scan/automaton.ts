import { followMovesIn, type FollowMoves, Register, Slot } from './follow-moves';

/** What a piece of the file does. */
export interface Move {
  /** The next state, from 1. */
  readonly to: number;
  /** Its bits are set in the output, at the cursor. */
  readonly value: number;
  /** How many places the cursor then moves. */
  readonly step: number;
}

export interface Grammar {
  readonly start: { readonly state: number; readonly cursor: number };
  /** The places that a row takes in the output. */
  readonly rowSize: number;
  /** `piece` has a character for each byte. Undefined: the file is not of this grammar. */
  move(state: number, piece: string): Move | undefined;
}

const PIECE_BYTES = 8;
const INPUT = 16;
const MEMORY_PAGE = 1 << 16;
const MOST_SLOTS = 1 << 24;
/** A table that has served for fewer bytes than this for each move is too small. */
const BYTES_FOR_A_MOVE = 256;

/**
 * A state machine over pieces of a file. A piece is eight bytes, or fewer if it ends with a comma or a line feed. A long
 * file has few distinct pieces, so each move is learnt once, slowly, from a grammar, and from then on costs one look-up.
 *
 * Its memory holds the registers, a chunk of input, the rows that come of it, and the table of moves.
 */
export class Automaton {
  private readonly memory = new WebAssembly.Memory({ initial: 0 });
  private readonly follow: FollowMoves = followMovesIn(this.memory);
  private readonly output: number;
  private readonly table: number;
  private bytes!: Buffer;
  private words!: Int32Array;
  private slots = 1 << 14;
  /** Since the table was started. */
  private moves = 0;
  private bytesTaken = 0;
  /** The bytes at the end of the last chunk, whose piece could have run on into this one. */
  private kept = 0;

  constructor(
    private readonly grammar: Grammar,
    chunkBytes: number,
  ) {
    const room = PIECE_BYTES * (Math.ceil(chunkBytes / PIECE_BYTES) + 2);
    this.output = INPUT + room;
    // A row is at least a byte long.
    this.table = this.output + 4 * grammar.rowSize * room;
    this.startTable();
    this.words[Register.State] = grammar.start.state;
    this.words[Register.Output] = this.output + 4 * grammar.start.cursor;
  }

  /**
   * Returns what `keep` makes of the rows that this chunk completes, which are then overwritten. Undefined if it cannot go on.
   * The last chunk must end with a line feed.
   */
  take<Kept>(chunk: Uint8Array, isLast: boolean, keep: (rows: Int32Array) => Kept): Kept | undefined {
    const size = INPUT + this.kept + chunk.length;
    const end = isLast ? size : size - PIECE_BYTES;
    this.bytes.set(chunk, INPUT + this.kept);
    let at = INPUT;
    while ((at = this.follow(at, end, this.table, this.slots - 1)) < end) if (!this.learn()) return undefined;
    this.bytesTaken += chunk.length;
    this.kept = this.bytes.copy(this.bytes, INPUT, at, size);

    const { words, grammar } = this;
    const first = this.output / 4;
    const cursor = words[Register.Output]! / 4;
    const unfinished = cursor - ((cursor - first) % grammar.rowSize);
    const kept = keep(words.subarray(first, unfinished));
    words.copyWithin(first, unfinished, unfinished + grammar.rowSize);
    words.fill(0, first + grammar.rowSize, unfinished + grammar.rowSize);
    words[Register.Output]! -= 4 * (unfinished - first);
    return kept;
  }

  private learn(): boolean {
    const { words } = this;
    if (++this.moves > this.slots / 2) return this.startTable();

    const slot = words[Register.Unknown]! / 4;
    const state = words[Register.State]!;
    const [piece] = /^[^,\n]*[,\n]?/.exec(this.bytes.toString('latin1', 4 * slot, 4 * slot + PIECE_BYTES))!;
    const move = this.grammar.move(state, piece);
    if (!move) return false;
    words[slot + Slot.From] = state;
    words[slot + Slot.To] = move.to;
    words[slot + Slot.Value] = move.value;
    words[slot + Slot.Step] = 4 * move.step;
    return true;
  }

  /**
   * A full table gives way to an empty one, and the moves that are still needed are learnt again. It grows only if it filled
   * quickly: where each applicant's rows come together, her id is never needed again, and a small table stays in the cache.
   */
  private startTable(): boolean {
    if (this.bytesTaken < BYTES_FOR_A_MOVE * this.moves) this.slots *= 2;
    if (this.slots > MOST_SLOTS) return false;
    const { memory } = this;
    memory.grow(Math.ceil((this.table + 4 * Slot.Size * this.slots - memory.buffer.byteLength) / MEMORY_PAGE));
    this.bytes = Buffer.from(memory.buffer).fill(0, this.table);
    this.words = new Int32Array(memory.buffer);
    this.moves = this.bytesTaken = 0;
    return true;
  }
}
