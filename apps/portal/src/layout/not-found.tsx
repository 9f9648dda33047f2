import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Empty } from '../parts/empty';
import { Page } from '../parts/page';
import { w } from './layout.words';

export function NotFound(): ReactNode {
  return (
    <Page title={w.notFound}>
      <Empty title={w.nothingHere}>
        <Button component={Link} href="~/portal/">
          {w.toStart}
        </Button>
      </Empty>
    </Page>
  );
}
