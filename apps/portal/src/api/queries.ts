import { QueryClient } from '@tanstack/react-query';

/** `request` does the retrying, and a browser's idea of being online is too often wrong to wait for. */
export const queries = new QueryClient({
  defaultOptions: {
    queries: { retry: false, staleTime: 15_000, networkMode: 'always', refetchOnReconnect: true },
    mutations: { networkMode: 'always' },
  },
});

/** For long lists that change rarely, on a network where each byte is paid for. */
export const SLOW_TO_CHANGE = { staleTime: 10 * 60_000, gcTime: 30 * 60_000 };

/** After a command. What is on the screen is read again before this resolves. */
export function refresh(): Promise<void> {
  return queries.invalidateQueries({ predicate: ({ meta }) => !meta?.['isUnchangedByCommands'] });
}
