import { type ButtonProps, TextInput } from '@mantine/core';
import { type ReactNode, useRef } from 'react';
import type { StaffLinkFragment } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { w } from './staff.words';

export type OnLink = (link: StaffLinkFragment) => void;

interface Props {
  readonly label: string;
  readonly title?: string;
  readonly button?: ButtonProps;
  readonly isReady?: boolean;
  readonly make: (days: number, fields: Fields) => Promise<StaffLinkFragment>;
  /** Called once the dialog has gone. */
  readonly onLink: OnLink;
  readonly children: ReactNode;
}

/** An act that ends in a new link. */
export function LinkAction({ make, onLink, children, ...action }: Props): ReactNode {
  const made = useRef<StaffLinkFragment>(undefined);
  const run = async (fields: Fields): Promise<void> => {
    made.current = await make(Number(fields.text('days')), fields);
  };
  return (
    <Action {...action} confirm={w.makeLink} run={run} onDone={() => onLink(made.current!)}>
      {children}
      <TextInput type="number" name="days" label={w.days} required min={1} max={365} defaultValue={90} />
    </Action>
  );
}
