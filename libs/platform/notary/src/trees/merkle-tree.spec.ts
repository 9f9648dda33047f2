import { createHash } from 'node:crypto';
import { ChoiceDictionary } from '@avantan/market';
import { isIncluded } from '@avantan/proof';
import fc from 'fast-check';
import { LeafHasher } from './leaf-hasher';
import { inTreeOrder, leafOf, MerkleTree } from './merkle-tree';
import { recordText } from './record-text';

// The definitions of RFC 9162, sections 2.1.1 and 2.1.3.1, as they stand.
const sha256 = (...parts: Uint8Array[]) => createHash('sha256').update(Buffer.concat(parts)).digest();
const split = (n: number) => 2 ** Math.ceil(Math.log2(n) - 1);
function MTH(D: string[]): Buffer {
  if (D.length === 0) return sha256();
  if (D.length === 1) return sha256(Buffer.of(0), Buffer.from(D[0]!));
  const k = split(D.length);
  return sha256(Buffer.of(1), MTH(D.slice(0, k)), MTH(D.slice(k)));
}
function PATH(m: number, D: string[]): Buffer[] {
  if (D.length === 1) return [];
  const k = split(D.length);
  return m < k ? [...PATH(m, D.slice(0, k)), MTH(D.slice(k))] : [...PATH(m - k, D.slice(k)), MTH(D.slice(0, k))];
}

const recordsOf = (size: number) =>
  inTreeOrder(
    Array.from({ length: size }, (_, at) => `{"applicant":"आशा ${at} 🙂"}`),
    leafOf,
  );

it("gives the root of Certificate Transparency's eight reference leaves", () => {
  const leaves = ['', '00', '10', '2021', '3031', '40414243', '5051525354555657', '606162636465666768696a6b6c6d6e6f'];
  const hashes = leaves.map((hex) => leafOf(Buffer.from(hex, 'hex').toString()));
  expect(new MerkleTree(Buffer.from(hashes.join(''), 'latin1')).root).toBe(
    '5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328',
  );
});

it("gives the RFC's root, and its path for every leaf, in each tree of up to 34", () => {
  for (let size = 0; size <= 34; size++) {
    const records = recordsOf(size);
    const tree = MerkleTree.of(records.toReversed().map(leafOf));
    const paths = records.map((record, index) => ({
      record,
      index,
      path: PATH(index, records).map((hash) => hash.toString('hex')),
    }));
    expect([tree.size, tree.root, records.map((record) => tree.inclusionOf(record)), tree.inclusionOf('{}')]).toEqual([
      ...[size, MTH(records).toString('hex'), paths, undefined],
    ]);
  }
});

it('takes a proof only with its own record, place and path, in each tree of up to 12', () => {
  for (let size = 1; size <= 12; size++) {
    const records = recordsOf(size);
    const tree = MerkleTree.of(records.map(leafOf));
    for (const proof of records.map((record) => tree.inclusionOf(record)!)) {
      const { record, path } = proof;
      const tries = [
        ...Array.from({ length: size + 2 }, (_, at) => ({ ...proof, index: at - 1 })),
        { ...proof, record: `${record} ` },
        { ...proof, path: [...path, tree.root] },
        ...path
          .flatMap((_, at) => [path.toSpliced(at, 1), path.with(at, tree.root), path.with(at, 'xyz')])
          .map((other) => ({ ...proof, path: other })),
      ];
      expect(tries.filter((one) => isIncluded(one, tree.root, size))).toEqual([proof]);
    }
  }
});

it('hashes a packed list as it would the text of its record', () => {
  const name = fc.oneof(fc.string({ unit: 'binary', maxLength: 9 }), fc.constantFrom('"', '\\', '\ud800', '\x7f'));
  const list = fc.array(fc.oneof(name, fc.record({ programme: name, category: name })), {
    minLength: 20,
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(name, list), { maxLength: 3 }), (people) => {
      const [dictionary, hasher] = [new ChoiceDictionary(), new LeafHasher()];
      for (const [applicant, choices] of people) {
        const facts = { applicant } as any;
        expect(hasher.leafOf({ facts, choices: dictionary.pack(choices) })).toBe(
          leafOf(recordText({ facts, choices })),
        );
      }
    }),
    { numRuns: 50 },
  );
});
