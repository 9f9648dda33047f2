import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';

export type MenuItem = readonly [path: string, label: string, icon: LucideIcon];

interface Props {
  readonly label: string;
  readonly items: readonly MenuItem[];
  /** All that may be the current page, if there are more than these. */
  readonly among?: readonly MenuItem[];
  readonly className?: string;
}

export function MenuLinks({ label, items, among = items, className }: Props): ReactNode {
  const [here] = useLocation();
  const leading = among.map(([path]) => path).filter((path) => here === path || here.startsWith(`${path}/`));
  const current = leading.sort().at(-1);
  return (
    <nav aria-label={label} className={className}>
      <p>{label}</p>
      {items.map(([path, name, Icon]) => (
        <Link key={path} href={path} aria-current={path === current ? 'page' : undefined}>
          <Icon size={20} />
          {name}
        </Link>
      ))}
    </nav>
  );
}
