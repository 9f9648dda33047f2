import { hash } from 'node:crypto';
import type { Inclusion } from '@avantan/proof';

const SIZE = 32;

/** Hashes pass as Latin-1 text, a character to a byte, which is quicker to make and to sort than a buffer. */
export function leafOf(record: string): string {
  return hash('sha256', `\0${record}`, 'binary');
}

/**
 * The tree of RFC 9162, built from the bottom: a node with no neighbour goes up as it is. Leaves are in the order of their
 * hashes. Each record has a secret salt, so a place in the tree says nothing of anyone.
 */
export class MerkleTree {
  /** Each has its hashes end to end. The first is the leaves. */
  private readonly levels: Buffer[];

  constructor(readonly leaves: Buffer) {
    this.levels = [leaves];
    for (let level = leaves; level.length > SIZE;) this.levels.push((level = levelAbove(level)));
  }

  static of(leaves: string[]): MerkleTree {
    return new MerkleTree(Buffer.from(leaves.sort().join(''), 'latin1'));
  }

  get size(): number {
    return this.leaves.length / SIZE;
  }

  get root(): string {
    return this.size > 0 ? this.levels.at(-1)!.toString('hex') : hash('sha256', '');
  }

  /** Undefined if it is not in the tree. */
  inclusionOf(record: string): Inclusion | undefined {
    const leaf = leafOf(record);
    let [index, end] = [0, this.size];
    while (index < end) {
      const middle = (index + end) >>> 1;
      if (nodeIn(this.leaves, middle, 'latin1') < leaf) index = middle + 1;
      else end = middle;
    }
    if (nodeIn(this.leaves, index, 'latin1') !== leaf) return undefined;
    const path = this.levels.map((level, height) => nodeIn(level, (index >>> height) ^ 1, 'hex')).filter(Boolean);
    return { record, index, path };
  }
}

export function inTreeOrder<Item>(items: readonly Item[], leafOfItem: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, leaf: leafOfItem(item) }))
    .sort((one, other) => (one.leaf < other.leaf ? -1 : 1))
    .map(({ item }) => item);
}

/** Empty past the end. */
function nodeIn(level: Buffer, index: number, encoding: BufferEncoding): string {
  return level.toString(encoding, index * SIZE, (index + 1) * SIZE);
}

function levelAbove(level: Buffer): Buffer {
  const above = Buffer.alloc(Math.ceil(level.length / SIZE / 2) * SIZE);
  const node = Buffer.alloc(1 + 2 * SIZE, 1);
  let at = 0;
  for (; at + 2 * SIZE <= level.length; at += 2 * SIZE) {
    for (let byte = 0; byte < 2 * SIZE; byte++) node[1 + byte] = level[at + byte]!;
    above.write(hash('sha256', node, 'binary'), at / 2, 'latin1');
  }
  level.copy(above, at / 2, at);
  return above;
}
