interface Page<Node> {
  readonly nodes: readonly Node[];
  readonly pageInfo: { readonly endCursor: string | null; readonly hasNextPage: boolean };
}

export type PageReader<Node> = (after: string | null) => Promise<Page<Node> | undefined>;

export async function allPages<Node>(read: PageReader<Node>): Promise<Node[]> {
  const nodes: Node[] = [];
  for (let page = await read(null); page; page = await read(page.pageInfo.endCursor)) {
    nodes.push(...page.nodes);
    if (!page.pageInfo.hasNextPage) break;
  }
  return nodes;
}
