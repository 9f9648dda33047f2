import { InputError, SeatMatrix } from '@avantan/market';
import { addRanks, readAllotments, readChoices } from '@avantan/market-files';
import { Findings, type Source } from '@avantan/tables';

type Reader = (source: Source, seats: SeatMatrix, findings: Findings) => Promise<unknown>;

const readSeated: Reader = (source, seats, findings) =>
  readAllotments(source, { seats, applicants: [] }, findings).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
  });

const READERS = {
  ranks: (source, seats, findings) => addRanks(source, {}, findings, seats),
  choices: (source, seats, findings) => readChoices(source, [], seats, findings),
  held: readSeated,
  allotments: readSeated,
} satisfies Record<string, Reader>;

type Kind = keyof typeof READERS;

/** These files name applicants and programmes. Without a sound roll and seats every row is at fault, so none is judged. */
export async function readColumnsOnly(
  files: Partial<Record<Kind, Source>>,
  seats: SeatMatrix | undefined,
  { problems, warnings, readings }: Findings,
): Promise<void> {
  const isSound = problems.isEmpty;
  const read = new Set(readings.map(({ file, kind }) => `${kind} ${file}`));
  for (const kind of Object.keys(READERS) as Kind[]) {
    const source = files[kind];
    if (!source || read.has(`${kind} ${source.name}`) || (kind === 'held' && read.has(`allotments ${source.name}`)))
      continue;
    const own = new Findings();
    await READERS[kind](source, seats ?? new SeatMatrix([]), own);
    readings.push(...own.readings);
    if (!isSound) continue;
    if (own.readings.length === 0) for (const problem of own.problems.list()) problems.add(problem);
    warnings.push(`${source.name}: its rows are not checked. For that, give both --seats and --applicants.`);
  }
}
