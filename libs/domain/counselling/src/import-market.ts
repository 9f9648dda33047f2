import type { ChoiceList, RollEntry, SeatMatrix } from '@avantan/market';
import { type Counselling, isOver } from './counselling/counselling';
import { unlessChangeable } from './counselling/window';
import { type Refusal, refuse } from './decision';
import { type AcceptedImport, ImportDraft } from './import-draft';
import type { Roll } from './roll';

/** `place` says where an entry came from, as `file:line`. */
export interface Upload {
  readonly seats?: SeatMatrix;
  readonly roll?: readonly { readonly entry: RollEntry; readonly place: string }[];
  readonly lists?: readonly {
    readonly applicant: string;
    readonly choices: ChoiceList;
    readonly place: string;
  }[];
}

function unlessImportable(counselling: Counselling): Refusal | undefined {
  if (isOver(counselling))
    return refuse(
      'INVALID_STATE',
      'The final round is published, so seats, roll and choices are fixed until a spot round is scheduled.',
    );
  return unlessChangeable(counselling);
}

/**
 * Applies the upload to `roll`, and accepts it if the market is then valid. What is unchanged gives no event. It pauses
 * after each entry and each list, so that a server can go on with other work and say how far it is.
 */
export function* importMarket(
  before: Counselling,
  roll: Roll,
  upload: Upload,
): Generator<void, AcceptedImport | Refusal> {
  const draft = new ImportDraft({ ...before, seats: upload.seats ?? before.seats }, roll);
  for (const { entry, place } of upload.roll ?? []) yield draft.enrol(entry, place);
  yield draft.checkApplicants();
  for (const { applicant, choices, place } of upload.lists ?? []) yield draft.list(applicant, choices, place);
  if (upload.seats) yield draft.checkChosenProgrammes();
  yield draft.checkHolders();

  const rows = upload.seats?.rows;
  const hasNewSeats = rows && JSON.stringify(rows) !== JSON.stringify(before.seats.rows);
  return draft.decision(hasNewSeats ? [{ type: 'SeatsImported', rows }] : [], unlessImportable(before));
}
