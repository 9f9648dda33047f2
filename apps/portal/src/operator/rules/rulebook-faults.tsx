import { Anchor } from '@mantine/core';
import type { ReactNode, RefObject } from 'react';
import { Failure } from '../../api/failure';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice } from '../../parts/notice';
import { w } from './rulebook.words';
import type { RulebookDraft } from './use-rulebook-draft';

interface Props {
  readonly draft: RulebookDraft;
  readonly error: Error;
  readonly editor: RefObject<HTMLTextAreaElement | null>;
}

/** A text box numbers no lines, so each fault quotes its own, and leads to it. */
export function RulebookFaults({ draft: { asked, check }, error, editor }: Props): ReactNode {
  if (!(error instanceof Failure && error.code === 'BAD_USER_INPUT'))
    return <FailureNotice error={error} onRetry={() => void check.refetch()} />;
  const lines = asked.split(/\r\n?|\n/);
  return (
    <Notice tone="bad" title={w.faults}>
      <ul className="server-lines">
        {error.message.split('\n').map((fault, at) => {
          const [, line, message = fault] = /^rulebook:(\d+): (.*)/.exec(fault) ?? [];
          return (
            <li key={at} className="rulebook-fault">
              {line && (
                <Anchor
                  component="button"
                  type="button"
                  inherit
                  underline="always"
                  mr={6}
                  onClick={() => editor.current && selectLine(editor.current, Number(line))}
                >
                  {w.line(Number(line))}
                </Anchor>
              )}
              <span lang="en">{message}</span>
              {line && <code>{lines[Number(line) - 1]?.trim().slice(0, 200)}</code>}
            </li>
          );
        })}
      </ul>
    </Notice>
  );
}

function selectLine(editor: HTMLTextAreaElement, line: number): void {
  const lines = editor.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  // Selecting does not scroll. Lines do not wrap here, so all are of one height.
  editor.scrollTop = (editor.scrollHeight * line) / lines.length - editor.clientHeight / 2;
}
