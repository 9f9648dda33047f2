import { Button } from '@mantine/core';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { v } from '../language/vocabulary.words';

export function PrintButton(): ReactNode {
  return (
    <Button leftSection={<Printer size={16} />} onClick={() => print()}>
      {v.print}
    </Button>
  );
}
