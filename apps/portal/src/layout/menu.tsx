import {
  Armchair,
  Award,
  BookOpen,
  CalendarDays,
  ChartLine,
  History,
  House,
  IdCard,
  KeyRound,
  Layers,
  ListOrdered,
  LogIn,
  type LucideIcon,
  Scale,
  ScrollText,
  Upload,
  Users,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { v } from '../language/vocabulary.words';
import { useSession } from '../session/sessions';
import { w } from './layout.words';

type Item = readonly [path: string, label: string, icon: LucideIcon];

/** Beside the page on a wide screen. On a phone an applicant's own pages are under her thumb, and the rest on top. */
export function Menu({ counselling }: { counselling: string }): ReactNode {
  const applicant = useSession('applicant', counselling);
  const operator = useSession('operator', counselling);
  const own: Item[] = [
    ['/me', w.home, House],
    ['/me/choices', w.choices, ListOrdered],
    ['/me/result', w.result, Award],
    ['/me/details', w.details, IdCard],
    ['/me/history', w.history, History],
  ];
  const operating: Item[] = [
    ['/operate', w.rounds, Layers],
    ['/operate/files', w.files, Upload],
    ['/operate/applicants', w.applicants, Users],
    ['/operate/links', w.links, KeyRound],
    ['/operate/rules', w.policy, Scale],
    ['/operate/record', w.record, ScrollText],
  ];
  const open: Item[] = [
    ['/', w.schedule, CalendarDays],
    ['/seats', w.seats, Armchair],
    ['/ranks', w.ranks, ChartLine],
    ['/rules', w.rules, BookOpen],
  ];
  return (
    <div className="menu unprinted">
      {applicant && <Links label={w.application(applicant.name)} items={own} className="thumb-bar" />}
      {operator && <Links label={v.operator} items={operating} />}
      <Links label={w.publicPages} items={applicant || operator ? open : [...open, ['/me', w.signIn, LogIn]]} />
    </div>
  );
}

function Links({ label, items, className }: { label: string; items: readonly Item[]; className?: string }): ReactNode {
  const [here] = useLocation();
  const current = items.findLast(([path]) => here === path || here.startsWith(`${path}/`));
  return (
    <nav aria-label={label} className={className}>
      <p>{label}</p>
      {items.map((item) => {
        const [path, name, Icon] = item;
        return (
          <Link key={path} href={path} aria-current={item === current ? 'page' : undefined}>
            <Icon size={20} />
            {name}
          </Link>
        );
      })}
    </nav>
  );
}
