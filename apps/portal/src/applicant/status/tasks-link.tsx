import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { w } from '../home.words';

export function TasksLink(): ReactNode {
  return (
    <Button component={Link} href="/me">
      {w.toTasks}
    </Button>
  );
}
