import type { ReactNode } from 'react';
import type { HolderFragment } from '../../api/generated';
import { w as desk } from '../../desk/desk.words';
import { runsOf } from '../../desk/runs';
import { dateTime } from '../../language/format';
import { useCounselling } from '../../public/counselling';
import { w } from './lists.words';
import { ProgrammeTable } from './programme-table';

interface Props {
  readonly holders: readonly HolderFragment[];
  readonly madeAt: string;
  readonly isByProgramme: boolean;
}

/** Each institute, or each programme, starts a page under the authority's heading, so that it can be handed over alone. */
export function ListSheets({ holders, madeAt, isByProgramme }: Props): ReactNode {
  const { title, profile } = useCounselling();
  const sheets = runsOf(holders, ({ institute, seat }) => (isByProgramme ? seat.programme : institute));
  return (
    <div>
      {sheets.map((sheet) => (
        <article key={sheet[0].applicant} className="list-sheet">
          <header>
            {profile.logo && <img src={profile.logo} alt="" />}
            <div>
              {profile.authority && <strong>{profile.authority}</strong>}
              <p>{title}</p>
              <h2>
                {w.list}: {sheet[0].institute}
              </h2>
              <p>
                {desk.holders(sheet.length)} · {w.madeAt(dateTime(madeAt))}
              </p>
            </div>
          </header>
          {runsOf(sheet, ({ seat }) => seat.programme).map((run) => (
            <ProgrammeTable key={run[0].seat.programme} holders={run} />
          ))}
        </article>
      ))}
    </div>
  );
}
