import './status.css';
import type { ReactNode } from 'react';
import type { SeatFragment } from '../../api/generated';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Named } from '../../parts/programme-name';
import { useCounselling } from '../../public/counselling';
import { useRoundName } from '../../public/round-name';
import { useRowName } from '../../public/row-name';
import { useProgrammes } from '../../public/use-programmes';
import { useApplication } from '../application';
import { statusOf } from './status';
import { w } from './status.words';

/** Where she stands, the same on Home, on Result and in the letter. Its children lead to her tasks, if she has any. */
export function StatusNotice({ children }: { children?: ReactNode }): ReactNode {
  const { rounds, profile } = useCounselling();
  const application = useApplication();
  const { loss } = application.situation;
  const nextKind = rounds.find(({ number }) => number === application.agenda.round)?.kind;
  const { tone, title, why, tasks, lines } = statusOf(application, { nextKind, nameOf: useRoundName() });
  return (
    <Notice tone={tone} title={title}>
      <div className="status">
        {loss?.seat && <LostSeat seat={loss.seat} />}
        {why && <p>{why}</p>}
        {loss?.note && (
          <p>
            {w.reasonGiven} <q className="as-typed">{loss.note}</q>
          </p>
        )}
        {tasks.length > 0 && (
          <ul>
            {tasks.map(({ call, detail }) => (
              <li key={call}>
                <strong>{call}</strong> {detail}
              </li>
            ))}
          </ul>
        )}
        {lines.length > 0 && <p>{lines.join(' ')}</p>}
        {loss && (
          <p>
            {profile.helpline ? w.askHelpline : w.askAuthority} <strong>{profile.helpline}</strong>
          </p>
        )}
        {tasks.length > 0 && children}
      </div>
    </Notice>
  );
}

function LostSeat({ seat }: { seat: SeatFragment }): ReactNode {
  const rowName = useRowName();
  return (
    <div className="lost-seat">
      <Loaded query={useProgrammes()}>{({ named }) => <Named programme={named(seat.programme)} />}</Loaded>
      <small>{rowName(seat)}</small>
    </div>
  );
}
