import { Failure } from '../../api/failure';
import { send } from '../../api/send';

/** The files, and the form's other fields, under the names that the route has for them. */
export interface UploadForm {
  readonly files: Partial<Record<string, File>>;
  readonly texts: Partial<Record<string, string | readonly string[]>>;
}

export interface Listing<Item> {
  readonly count: number;
  readonly first: readonly Item[];
}

export interface Reading {
  readonly file: string;
  readonly kind: string;
  readonly rows: number;
  readonly columns: readonly {
    readonly name: string;
    readonly takenAs: string | null;
    readonly by: 'name' | 'usual name' | 'guess' | 'map' | null;
    readonly values: readonly string[];
  }[];
}

type Counts = Readonly<Record<'seats' | 'applicants' | 'eligible', number | null>>;

export type Total = Counts & { readonly name: string };

export type Totals = Counts &
  Readonly<Record<'programmes' | 'choices', number | null>> &
  Readonly<Record<'institutes' | 'categories' | 'types' | 'tags' | 'meritLists', Listing<Total>>>;

interface Change<Value> {
  readonly before: Value;
  readonly after: Value;
}

export type CellChange = Change<string | number | null> & { readonly column: string };

export interface ProgrammeSeats {
  readonly programme: string;
  readonly institute: string;
  readonly title: string | null;
  readonly seats: number;
}

interface Changes {
  readonly seats: Change<number> & {
    readonly added: Listing<ProgrammeSeats>;
    readonly removed: Listing<ProgrammeSeats>;
    readonly changed: Listing<CellChange & Record<'programme' | 'pool' | 'category', string>>;
  };
  readonly roll: Change<number> & {
    readonly leftOut: Listing<string>;
    readonly changed: Listing<CellChange & { readonly applicant: string }>;
    readonly lists: Listing<Change<number> & { readonly applicant: string }>;
  };
}

/** A refusal has these too, if it came to reading the files. */
export interface SoFar {
  readonly warnings: readonly string[];
  readonly readings: readonly Reading[];
}

export interface UploadAnswer extends SoFar {
  readonly seatsChanged: boolean;
  readonly enrolled: number;
  readonly corrected: number;
  readonly listsReplaced: number;
  readonly totals: Totals;
  readonly changes: Changes;
}

export function upload(
  counselling: string,
  step: 'check' | 'import',
  { files, texts }: UploadForm,
  token: string | undefined,
): Promise<UploadAnswer> {
  const body = new FormData();
  for (const [name, text] of Object.entries(texts)) for (const one of [text ?? []].flat()) body.append(name, one);
  for (const [name, file] of Object.entries(files)) if (file) body.append(name, file);
  const options = { method: 'POST', body, token, isLong: true };
  return send(
    `/counsellings/${counselling}/${step}`,
    options,
    (answer) => answer.json() as Promise<UploadAnswer>,
  ).catch((failure: Failure) => {
    throw step === 'import' && failure.mayHaveActed ? new Failure('UNCONFIRMED') : failure;
  });
}

export function changesAnything({ seatsChanged, enrolled, corrected, listsReplaced }: UploadAnswer): boolean {
  return seatsChanged || enrolled + corrected + listsReplaced > 0;
}

export function isUnclaimed({ seats, eligible }: Total): boolean {
  return eligible === 0 && seats !== 0;
}
