import { Text } from '@mantine/core';
import { type ComponentProps, createContext, type ReactNode, useContext } from 'react';
import { Action } from '../../parts/action';
import { w } from './acts.words';

type Act = { [Key in keyof typeof w]: `${Key}What` extends keyof typeof w ? Key : never }[keyof typeof w];

interface Props extends Pick<ComponentProps<typeof Action>, 'run' | 'isGrave' | 'button'> {
  readonly act: Act;
  readonly children?: ReactNode;
}

/** The applicant whose page this is, by name and id. */
export const WhoContext = createContext('');

/** An act on one applicant. Its dialog names her, since the page behind it is hidden. */
export function ActOn({ act, children, ...action }: Props): ReactNode {
  return (
    <Action label={w[act]} title={`${w[act]}: ${useContext(WhoContext)}`} {...action}>
      <Text>{w[`${act}What`]}</Text>
      {children}
    </Action>
  );
}
