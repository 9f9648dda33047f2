import { Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { v } from '../language/vocabulary.words';
import { FailureNotice } from './failure-notice';

interface Query<Data> {
  readonly data: Data | undefined;
  readonly error: Error | null;
  readonly isFetching: boolean;
  readonly refetch: () => unknown;
}

/** What was once read stays on the screen when reading it again fails. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error && !query.isFetching)
    return <FailureNotice error={query.error} onRetry={() => void query.refetch()} />;
  return <Waiting />;
}

export function Waiting(): ReactNode {
  return (
    <Center py="xl">
      <Loader role="progressbar" aria-label={v.loading} />
    </Center>
  );
}
