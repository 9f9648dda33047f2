import { Button } from '@mantine/core';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { PageReader } from '../api/pages';
import { v } from '../language/vocabulary.words';
import { FailureNotice } from './failure-notice';
import { Loaded } from './loaded';

interface Props<Node> {
  readonly queryKey: readonly unknown[];
  readonly read: PageReader<Node>;
  readonly empty: ReactNode;
  readonly children: (nodes: Node[]) => ReactNode;
}

/** A list of the server's, a page at a time. */
export function Paged<Node>({ queryKey, read, empty, children }: Props<Node>): ReactNode {
  const query = useInfiniteQuery({
    queryKey,
    queryFn: async ({ pageParam }) => (await read(pageParam)) ?? null,
    initialPageParam: null as string | null,
    getNextPageParam: (page) => (page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null),
    select: ({ pages }) => pages.flatMap((page) => page?.nodes ?? []),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={query}>
      {(nodes) => (
        <>
          {nodes.length > 0 ? children(nodes) : empty}
          {query.isFetchNextPageError && <FailureNotice error={query.error} />}
          {query.hasNextPage && (
            <Button variant="default" loading={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
              {v.showMore}
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}
