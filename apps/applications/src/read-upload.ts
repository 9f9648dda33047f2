import type { Counselling, Upload } from '@avantan/counselling';
import { raise } from '@avantan/http';
import { choicesOf, type SeatMatrix } from '@avantan/market';
import {
  addRanks,
  checkNewcomers,
  type ChoiceLists,
  readApplicants,
  readChoices,
  readSeats,
} from '@avantan/market-files';
import { fileSource, Findings, type Source } from '@avantan/tables';

export const UPLOAD_FIELDS = ['seats', 'applicants', 'choices', 'ranks'] as const;

export type UploadFiles = Partial<Record<(typeof UPLOAD_FIELDS)[number], Source>>;

/**
 * Refuses files whose form is wrong, or that name an applicant or a programme that nobody knows. `size` counts entries and
 * lists. `onProgress` follows the choices, which are nearly all of the bytes.
 */
export async function readUpload(
  files: UploadFiles,
  counselling: Counselling,
  enrolled: readonly string[],
  onProgress: (read: number, size: number) => void,
): Promise<{ upload: Upload; size: number; warnings: readonly string[] }> {
  const findings = new Findings();
  const seats = files.seats && (await readSeats(files.seats, findings));
  const matrix = seats ?? counselling.seats;
  const file = files.applicants && (await readApplicants(files.applicants, findings, matrix));
  if (file) checkNewcomers(file, enrolled);
  const canAddRanks = file || !files.applicants;
  const roll = files.ranks && canAddRanks ? await addRanks(files.ranks, { file, enrolled }, findings, matrix) : file;

  const ids = [...new Set([...enrolled, ...(roll?.entries.map(({ id }) => id) ?? [])])];
  const canCheckChoices = (seats || !files.seats) && (roll || !files.applicants);
  const choices = files.choices && fileSource(files.choices.file!.path, { name: files.choices.name, onProgress });
  const lists = choices && canCheckChoices ? await readChoices(choices, ids, matrix, findings) : undefined;
  if (!findings.problems.isEmpty) raise({ code: 'BAD_USER_INPUT', message: findings.problems.list().join('\n') });

  return {
    upload: {
      seats,
      roll: roll?.entries.map((entry, index) => ({ entry, place: roll.placeOf(index) })),
      lists: lists && eachList(lists, ids, matrix),
    },
    size: (roll?.entries.length ?? 0) + (lists?.named.length ?? 0),
    warnings: findings.warnings,
  };
}

function* eachList(
  { table, named, placeOf }: ChoiceLists,
  ids: readonly string[],
  seats: SeatMatrix,
): NonNullable<Upload['lists']> {
  for (const index of named)
    yield { applicant: ids[index]!, choices: choicesOf(table, index, seats), place: placeOf(index) };
}
