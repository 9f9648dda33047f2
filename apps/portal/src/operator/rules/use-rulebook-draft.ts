import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { CheckRulebookDocument, type CheckRulebookQuery, type RulesFragment } from '../../api/generated';
import { useApi } from '../../session/signed-in';

interface Edits {
  /** The one that she picked: the text of a shipped one or of her answers, or empty for none. Null for her own. */
  readonly picked: string | null;
  /** It is kept while she looks at another. */
  readonly own: string;
  /** Her own, as it was when she last asked to have it read back. */
  readonly asked: string;
}

export interface RulebookDraft extends Edits {
  /** What saving sends. Empty for no rulebook. */
  readonly text: string;
  readonly check: UseQueryResult<CheckRulebookQuery['checkRulebook']>;
  /** What `text` says. Null for no rulebook, and undefined until it has been read back with no fault. */
  readonly rules: RulesFragment | null | undefined;
  readonly edit: (changes: Partial<Edits>) => void;
  readonly forget: () => void;
}

/** Called from outside the dialog, so that a stray Escape loses nothing. With `start`, that is picked at first. */
export function useRulebookDraft(id: string, inForce: string, start?: string): RulebookDraft {
  const { ask, reader } = useApi();
  const [edits, setEdits] = useState<Edits>();
  const current = edits ?? { picked: start ?? (inForce ? null : ''), own: inForce, asked: inForce };
  const text = current.picked ?? current.own;
  const rulebook = current.picked ?? current.asked;
  const check = useQuery({
    queryKey: ['rulebook check', id, reader, rulebook],
    queryFn: async () => (await ask(CheckRulebookDocument, { id, rulebook })).checkRulebook,
    enabled: rulebook !== '',
  });
  return {
    ...current,
    text,
    check,
    rules: current.picked === '' ? null : text === rulebook ? check.data?.rules : undefined,
    edit: (changes) => setEdits((before) => ({ ...(before ?? current), ...changes })),
    forget: () => setEdits(undefined),
  };
}
