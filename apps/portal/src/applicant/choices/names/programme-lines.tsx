import type { ReactNode } from 'react';
import { programmeCode } from '../../../parts/programme-code';
import type { ProgrammeName } from '../../../public/use-programmes';
import { w } from '../choices.words';
import { inFull, type ShortName } from './short-names';

export interface Labelled extends ProgrammeName {
  readonly short: ShortName;
}

interface Props {
  readonly programme: Labelled;
  readonly leadsWithInstitute: boolean;
  /** It then has the name as the seat matrix gives it. */
  readonly isOpen: boolean;
}

export function ProgrammeLines({ programme, leadsWithInstitute, isOpen }: Props): ReactNode {
  const { title, ending, institute, needsId } = isOpen ? inFull(programme) : programme.short;
  const place = /^\d+$/.test(institute) ? w.instituteNumber(institute) : institute;
  const [lead, second] = leadsWithInstitute && place ? [place, title] : [title, place];
  return (
    <span className="lines">
      <strong>{lead}</strong>{' '}
      <span>
        {second}
        {ending && <small>{second ? ` · ${ending}` : ending}</small>}{' '}
        {(needsId ? programme.title : programmeCode(programme)) && (
          <i className={isOpen || needsId ? undefined : 'unseen'}>({programme.id})</i>
        )}
      </span>
      {isOpen && !!programme.aliases?.length && <small>{w.alsoCalled(programme.aliases.join(', '))}</small>}
    </span>
  );
}

/** For a control's label, and for what is read out. */
export function spokenName({ id, short: { title, ending, institute, needsId } }: Labelled): string {
  return [title, ending, institute, needsId && id].filter(Boolean).join(', ');
}
