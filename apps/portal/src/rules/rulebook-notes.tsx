import { Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { openingComments } from './opening-comments';
import { w } from './rules.words';

export function RulebookNotes({ text }: { text: string }): ReactNode {
  const paragraphs = openingComments(text);
  if (paragraphs.length === 0) return null;
  return (
    <div className="rulebook-notes">
      <Title order={3}>{w.notes}</Title>
      <p className="faint">{w.notesLead}</p>
      {paragraphs.map((paragraph, at) => (
        <p key={at}>{paragraph}</p>
      ))}
    </div>
  );
}
