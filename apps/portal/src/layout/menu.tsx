import {
  Armchair,
  Award,
  BookOpen,
  CalendarDays,
  ChartLine,
  History,
  House,
  IdCard,
  ListOrdered,
  LogIn,
} from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { useSession } from '../session/sessions';
import { Optional } from './fault-boundary';
import { w } from './layout.words';
import { type MenuItem, MenuLinks } from './menu-links';

const StaffMenu = lazy(() => import('./staff-menu'));

interface Props {
  readonly counselling: string;
  /** Undefined for a visitor, whose few links always show. */
  readonly isOpen: boolean | undefined;
  readonly onChoose: () => void;
}

/** Beside the page on a wide screen. On a phone an applicant's own pages are under her thumb, and the rest fold away. */
export function Menu({ counselling, isOpen, onChoose }: Props): ReactNode {
  const applicant = useSession('applicant', counselling);
  const officer = useSession('institute', counselling);
  const operator = useSession('operator', counselling);
  const own: MenuItem[] = [
    ['/me', w.home, House],
    ['/me/choices', w.choices, ListOrdered],
    ['/me/result', w.result, Award],
    ['/me/details', w.details, IdCard],
    ['/me/history', w.history, History],
  ];
  const open: MenuItem[] = [
    ['/', w.schedule, CalendarDays],
    ['/seats', w.seats, Armchair],
    ['/ranks', w.ranks, ChartLine],
    ['/rules', w.rules, BookOpen],
  ];
  return (
    <div className="menu unprinted" id="menu" data-open={isOpen} onClick={onChoose}>
      {applicant && <MenuLinks label={w.application(applicant.name)} items={own} className="tabs thumb-bar" />}
      {(officer ?? operator) && (
        <Optional>
          <StaffMenu isOfficer={!!officer} isOperator={!!operator} />
        </Optional>
      )}
      {(applicant ?? officer ?? operator) ? (
        <MenuLinks label={w.publicPages} items={open} />
      ) : (
        <MenuLinks label={w.publicPages} items={[...open, ['/me', w.signIn, LogIn]]} className="tabs" />
      )}
    </div>
  );
}
