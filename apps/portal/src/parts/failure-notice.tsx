import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Failure } from '../api/failure';
import { v } from '../language/vocabulary.words';
import { w } from './failure.words';
import { Notice, ServerLines } from './notice';

/** The codes whose message says more than the heading does. */
const DETAILED = ['BAD_USER_INPUT', 'INVALID_STATE', 'NOT_FOUND', 'FORBIDDEN', 'LOCKED'];

export function FailureNotice({ error, onRetry }: { error: Error | null; onRetry?: () => void }): ReactNode {
  if (!error) return null;
  const code = error instanceof Failure && error.code in w ? (error.code as keyof typeof w) : 'unexpected';
  const hasReason = error instanceof Failure && !!error.reason;
  const isDetailed = hasReason || DETAILED.includes(code);
  return (
    <Notice tone="bad" title={w[code]}>
      {(isDetailed || onRetry) && (
        <>
          {isDetailed && <ServerLines lines={hasReason ? [error] : error.message.split('\n')} />}
          {onRetry && (
            <Button variant="default" onClick={onRetry}>
              {v.tryAgain}
            </Button>
          )}
        </>
      )}
    </Notice>
  );
}
