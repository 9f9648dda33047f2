import { Failure } from '../../api/failure';
import { send } from '../../api/send';
import type { Kind, textsOf, UploadForm } from './upload-form';

export interface Listing<Item> {
  readonly count: number;
  readonly first: readonly Item[];
}

export interface Column {
  readonly name: string;
  readonly index: number;
  readonly takenAs: string | null;
  readonly by: 'name' | 'usual name' | 'guess' | 'map' | null;
  readonly values: readonly string[];
  /** Every different one, if there are few. */
  readonly allValues?: readonly string[];
}

export interface Reading {
  readonly file: string;
  readonly kind: Kind;
  readonly rows: number;
  readonly columns: readonly Column[];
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
interface SoFar {
  readonly warnings: readonly string[];
  readonly readings: readonly Reading[];
}

export interface UploadAnswer extends SoFar {
  readonly seatsChanged: boolean;
  readonly enrolled: number;
  readonly corrected: number;
  readonly listsReplaced: number;
  /** How many rows of the uploaded roll have each. */
  readonly people?: Readonly<Record<'names' | 'emails' | 'mobiles', number>>;
  readonly totals: Totals;
  readonly changes: Changes;
}

export function upload(
  counselling: string,
  step: 'check' | 'import',
  files: UploadForm['files'],
  texts: ReturnType<typeof textsOf>,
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

/** Undefined unless the fault is in the files. */
export function refusalIn(error: Error | null): (SoFar & { readonly problems: readonly string[] }) | undefined {
  if (!(error instanceof Failure) || error.code !== 'BAD_USER_INPUT') return undefined;
  return { warnings: [], readings: [], ...error.answer, problems: error.message.split('\n') };
}

/** Names and contacts are kept apart from the roll, so a file that has them may change them though no count shows it. */
export function changesAnything({ seatsChanged, enrolled, corrected, listsReplaced, people }: UploadAnswer): boolean {
  return (
    seatsChanged || [enrolled, corrected, listsReplaced, ...Object.values(people ?? {})].some((count) => count > 0)
  );
}

export function isUnclaimed({ seats, eligible }: Total): boolean {
  return eligible === 0 && seats !== 0;
}
