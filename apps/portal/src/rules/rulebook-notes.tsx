import type { ReactNode } from 'react';
import { openingComments } from './opening-comments';
import { w } from './rules.words';

/** They are for whoever picks a rulebook: in its author's language, with file names and commands. */
export function RulebookNotes({ text, isOpen }: { text: string; isOpen?: boolean }): ReactNode {
  const paragraphs = openingComments(text);
  if (paragraphs.length === 0) return null;
  return (
    <details className="rulebook-notes" open={isOpen}>
      <summary>{w.notes}</summary>
      <p className="faint">{w.notesLead}</p>
      {paragraphs.map((paragraph, at) => (
        <p key={at}>{paragraph}</p>
      ))}
    </details>
  );
}
