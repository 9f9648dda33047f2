import { ranksFromMarks, readAnySeats, type Recipe, type WhatWasRead, whatWasRead } from '@avantan/converters';
import type { Counselling, Upload } from '@avantan/counselling';
import { listsIn, type SeatMatrix } from '@avantan/market';
import {
  addRanks,
  type ApplicantsFile,
  checkNewcomers,
  type ChoiceLists,
  readApplicants,
  readChoices,
  type RollPerson,
  startScan,
  surveyOf,
} from '@avantan/market-files';
import { fileSource, Findings, type Mapping, type Source } from '@avantan/tables';
import { RefusedFiles } from '../refused-files';

export const UPLOAD_FIELDS = ['seats', 'applicants', 'choices', 'ranks'] as const;

export type UploadFiles = Partial<Record<(typeof UPLOAD_FIELDS)[number], Source>>;

export interface UploadForm {
  readonly files: UploadFiles;
  /** Each of the files has it too. */
  readonly map?: Mapping;
  readonly recipe: Recipe;
}

export interface ReadUpload {
  readonly soFar: WhatWasRead;
  readonly upload: Upload;
  /** Of entries and lists. */
  readonly size: number;
  /** The ids in the uploaded roll. */
  readonly listed?: ReadonlySet<string>;
  readonly people: readonly RollPerson[];
}

/**
 * Refuses files whose form is wrong, or that name an applicant or a programme that nobody knows. `onProgress` follows the
 * choices, which are nearly all of the bytes.
 */
export async function readUpload(
  { files, map, recipe }: UploadForm,
  counselling: Counselling,
  enrolled: readonly string[],
  onProgress: (read: number, size: number) => void,
): Promise<ReadUpload> {
  const findings = new Findings();
  const choices = files.choices && fileSource(files.choices.file!.path, { name: files.choices.name, map, onProgress });
  const scan = choices && startScan(choices);
  const seats = files.seats && (await readAnySeats(files.seats, recipe, findings));
  const matrix = seats ?? counselling.seats;
  const ranks = recipe.ranking ? await ranksFromMarks(files.applicants!, recipe.ranking, findings) : files.ranks;
  const warnsOfNoRanks = !files.ranks && !recipe.ranking;
  const file =
    files.applicants &&
    (await readApplicants(files.applicants, findings, matrix, { warnsOfNoRanks, withPeople: true }));
  if (file) checkNewcomers(file, enrolled);
  if (file && warnsOfNoRanks && hasUnrankedNewcomer(file, enrolled))
    findings.warnings.push(file.lacksRank(matrix.meritLists[0] ?? ''));
  const canAddRanks = file || !files.applicants;
  const roll = ranks && canAddRanks ? await addRanks(ranks, { file, enrolled }, findings, matrix) : file;

  const ids = [...new Set([...enrolled, ...(roll?.entries.map(({ id }) => id) ?? [])])];
  const canCheckChoices = (seats || !files.seats) && (roll || !files.applicants);
  const lists = choices && canCheckChoices ? await readChoices(choices, ids, matrix, findings, scan) : undefined;
  const soFar = whatWasRead(findings, recipe, map);
  if (!findings.problems.isEmpty)
    throw new RefusedFiles(
      findings.problems.list().join('\n'),
      await withSurveys(soFar, { ...files, choices: canCheckChoices ? files.choices : undefined }),
    );

  return {
    upload: {
      seats,
      roll: roll?.entries.map((entry, index) => ({ entry, place: roll.placeOf(index) })),
      lists: lists && listsOf(lists, ids, matrix),
    },
    size: (roll?.entries.length ?? 0) + (lists?.named.length ?? 0),
    listed: file && new Set(file.entries.map(({ id }) => id)),
    people: file?.people ?? [],
    soFar,
  };
}

/** `files` are those that a reader has tried. */
async function withSurveys(soFar: WhatWasRead, files: UploadFiles): Promise<WhatWasRead> {
  const readings = [...soFar.readings];
  for (const kind of UPLOAD_FIELDS)
    if (files[kind] && !readings.some((one) => one.kind === kind))
      readings.push(...(await surveyOf(files[kind], kind)));
  return { ...soFar, readings };
}

/** A roll with no ranks can correct claims, or have its ranks follow, so here it is not refused. */
function hasUnrankedNewcomer({ entries, meritLists }: ApplicantsFile, enrolled: readonly string[]): boolean {
  if (meritLists.length > 0) return false;
  const known = new Set(enrolled);
  return entries.some(({ id }) => !known.has(id));
}

function listsOf({ table, named, placeOf }: ChoiceLists, ids: readonly string[], seats: SeatMatrix): Upload['lists'] {
  const listOf = listsIn(table, seats);
  return named.map((index) => ({ applicant: ids[index]!, choices: listOf(index), place: placeOf(index) }));
}
