import type { ReactNode } from 'react';
import { Page } from '../../parts/page';
import { w } from './files.words';
import { KINDS } from './upload-form';
import { Uploader } from './uploader';

export function FilesPage(): ReactNode {
  return (
    <Page title={w.title} lead={w.lead}>
      <Uploader kinds={KINDS} />
    </Page>
  );
}
