import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Counting, RulesFragment, Transfer } from '../../api/generated';
import type { Fields } from '../../parts/action';
import type { Settings } from '../../rules/rules-in-words';
import { w } from '../../rules/settings.words';

const VALUES = {
  transfer: ['BETWEEN_ROUNDS', 'WITHIN_ROUND', 'NONE'],
  counting: ['ONE_TO_ALL', 'ONE_TO_ONE'],
} as const;

/** Those that these rules do not override. */
export function settingsLeftBy(rules: RulesFragment | null | undefined): (keyof Settings)[] {
  return [...(rules?.ladders ? [] : ['transfer' as const]), ...(rules?.counting ? [] : ['counting' as const])];
}

/** The settings that a rulebook can override. */
export function OverridableFields({
  names,
  settings,
}: {
  names: readonly (keyof Settings)[];
  settings: Settings;
}): ReactNode {
  return names.map((name) => (
    <NativeSelect
      key={name}
      name={name}
      label={w[name]}
      defaultValue={settings[name]}
      data={VALUES[name].map((value) => ({ value, label: w[value] }))}
    />
  ));
}

/** One that the form does not show is not sent, and so stays as it is. */
export function overridableIn({ all }: Fields): Partial<Settings> {
  return { transfer: all('transfer')[0] as Transfer | undefined, counting: all('counting')[0] as Counting | undefined };
}
