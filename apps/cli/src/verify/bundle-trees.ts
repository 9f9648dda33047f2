import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { closingRanksOf } from '@avantan/counselling';
import { type Allocation, type Market, Problems, quote } from '@avantan/market';
import { leafOf, MerkleTree } from '@avantan/notary';
import { closingSchema, parsed, type Publication } from '@avantan/proof';
import { type Fate, recordChecker, recordOnLine, type Seated } from '@avantan/proof/rounds';
import { linesIn } from '@avantan/service';

/** Each record must say what the round's files say, and together they must give the root that was signed, if one was. */
export async function checkRecords(
  folder: string,
  market: Market,
  allotments: readonly Seated[],
  kind: string,
  statement: Publication | undefined,
): Promise<{ roll: Map<string, Fate>; faults: string[] }> {
  const [problems, roll, differenceIn] = [
    new Problems(),
    new Map<string, Fate>(),
    recordChecker(market, allotments, kind),
  ];
  const tree = await treeIn(join(folder, 'records.jsonl'), (line, number) => {
    const record = recordOnLine(line);
    if (!record) return problems.add(`records.jsonl:${number}: this is not a record.`);
    const { applicant, seat, lostFor, left } = record;
    const fault = roll.has(applicant) ? 'is her second' : differenceIn(record);
    if (fault) problems.add(`records.jsonl:${number}: the record of ${quote(applicant)} ${fault}.`);
    roll.set(applicant, { seat, lostFor, left });
  });
  for (const { id } of market.applicants)
    if (!roll.has(id)) problems.add(`${quote(id)} is in applicants.csv, but has no record in records.jsonl.`);
  const isSigned = !statement || (tree.root === statement.root && tree.size === statement.size);
  return {
    roll,
    faults: [
      ...(isSigned ? [] : ['records.jsonl does not give the root that statement.jws signs.']),
      ...problems.list(),
    ],
  };
}

export async function checkClosingRanks(
  folder: string,
  market: Market,
  allocation: Allocation,
  { closingRoot, closingSize, hideRanksBelow }: Publication,
): Promise<string[]> {
  const textOf = (line: string): string => JSON.stringify({ ...parsed(closingSchema, line), salt: '' });
  const due = new Set(
    closingRanksOf(market, allocation, hideRanksBelow).map((one) => textOf(JSON.stringify({ ...one, salt: '' }))),
  );
  let isTrue = due.size === closingSize;
  const tree = await treeIn(join(folder, 'closing-ranks.jsonl'), (line) => (isTrue &&= due.delete(textOf(line))));
  if (tree.root !== closingRoot || tree.size !== closingSize)
    return ['closing-ranks.jsonl does not give the root that statement.jws signs.'];
  return isTrue ? [] : ['The closing ranks that statement.jws signs are not those of this result.'];
}

async function treeIn(file: string, see: (line: string, number: number) => unknown): Promise<MerkleTree> {
  const leaves: string[] = [];
  for await (const line of linesIn(createReadStream(file))) see(line, leaves.push(leafOf(line)));
  return new MerkleTree(Buffer.from(leaves.join(''), 'latin1'));
}
