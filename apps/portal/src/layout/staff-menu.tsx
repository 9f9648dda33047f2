import {
  Building2,
  ClipboardCheck,
  ClipboardList,
  KeyRound,
  Layers,
  ListChecks,
  Mail,
  MapPin,
  Scale,
  ScrollText,
  Upload,
  UserCog,
  Users,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { words } from '../language/words';
import { type MenuItem, MenuLinks } from './menu-links';

const w = words({
  prepare: ['Prepare', 'तैयारी'],
  setUp: ['Set-up', 'सेट-अप'],
  files: ['Upload', 'अपलोड'],
  policy: ['Set the rules', 'नियम तय करें'],
  profile: ['Your authority', 'आपका प्राधिकरण'],
  run: ['Run', 'संचालन'],
  rounds: ['Rounds', 'राउंड'],
  applicants: ['Applicants', 'आवेदक'],
  steps: ['Fees and documents', 'शुल्क और दस्तावेज़'],
  lists: ['Admission lists', 'प्रवेश सूचियाँ'],
  messages: ['Messages', 'संदेश'],
  oversee: ['Access and record', 'अनुमति और अभिलेख'],
  staff: ['Staff', 'स्टाफ़'],
  links: ['Sign-in links', 'साइन-इन लिंक'],
  record: ['Record', 'अभिलेख'],
  institute: ['Your institute', 'आपका संस्थान'],
  desk: ['Desk', 'डेस्क'],
  list: ['Admission list', 'प्रवेश सूची'],
  reporting: ['Where to report', 'रिपोर्ट कहाँ करें'],
});

type Group = readonly [label: string, items: readonly MenuItem[]];

export default function StaffMenu({ isOfficer, isOperator }: { isOfficer: boolean; isOperator: boolean }): ReactNode {
  const groups = [...(isOfficer ? officersPages() : []), ...(isOperator ? operatorsPages() : [])];
  const all = groups.flatMap(([, items]) => items);
  return groups.map(([label, items]) => <MenuLinks key={label} label={label} items={items} among={all} />);
}

function officersPages(): Group[] {
  const items: MenuItem[] = [
    ['/desk', w.desk, ClipboardCheck],
    ['/desk/list', w.list, ClipboardList],
    ['/desk/reporting', w.reporting, MapPin],
  ];
  return [[w.institute, items]];
}

function operatorsPages(): Group[] {
  const preparing: MenuItem[] = [
    ['/operate/set-up', w.setUp, ListChecks],
    ['/operate/files', w.files, Upload],
    ['/operate/rules', w.policy, Scale],
    ['/operate/profile', w.profile, Building2],
  ];
  const running: MenuItem[] = [
    ['/operate', w.rounds, Layers],
    ['/operate/applicants', w.applicants, Users],
    ['/operate/steps', w.steps, ClipboardCheck],
    ['/operate/lists', w.lists, ClipboardList],
    ['/operate/messages', w.messages, Mail],
  ];
  const overseeing: MenuItem[] = [
    ['/operate/staff', w.staff, UserCog],
    ['/operate/links', w.links, KeyRound],
    ['/operate/record', w.record, ScrollText],
  ];
  return [
    [w.prepare, preparing],
    [w.run, running],
    [w.oversee, overseeing],
  ];
}
