/// <reference lib="dom" />
import { GraphiQL, type GraphiQLProps } from 'graphiql';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const defaultQuery = `# Press Ctrl-Enter to run this.
# To sign in, open "Headers" below and add
#   { "Authorization": "Bearer <token>" }
{
  counsellings {
    id
    title
    rounds { number kind state closesAt }
    seatStatus(first: 5) {
      nodes { programme pool category seats filled closingRank }
    }
  }
}
`;

const fetcher: GraphiQLProps['fetcher'] = async (request, options) => {
  const headers = { ...(options?.headers as Record<string, string>), 'content-type': 'application/json' };
  const response = await fetch('/graphql', { method: 'POST', headers, body: JSON.stringify(request) });
  return (await response.json()) as { data: Record<string, unknown> };
};

createRoot(document.getElementById('graphiql')!).render(createElement(GraphiQL, { fetcher, defaultQuery }));
