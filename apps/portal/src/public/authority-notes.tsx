import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../parts/page';
import { useCounselling } from './counselling';
import { w } from './public.words';

/** The authority's own text, in whichever language it wrote. */
export function AuthorityNotes(): ReactNode {
  const { instructions, helpline } = useCounselling().profile;
  if (!instructions && !helpline) return null;
  return (
    <Section title={instructions ? w.instructions : undefined}>
      {instructions && <Text className="typed">{instructions}</Text>}
      {helpline && (
        <Text className="typed">
          <b>{w.helpline}:</b> {helpline}
        </Text>
      )}
    </Section>
  );
}
