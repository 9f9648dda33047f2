import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useSearch } from 'wouter/use-browser-location';
import type { Matter } from '../../api/generated';
import { Page } from '../../parts/page';
import { APPLICANTS_PATH, outstandingPath } from './applicant-link';
import { ApplicantList } from './applicant-list';
import { ApplicantPage } from './applicant-page';
import { w } from './list.words';
import { OutstandingList } from './outstanding-list';

const MATTERS: readonly Matter[] = ['CHOICES', 'RESPONSE', 'STEP', 'DISCLOSURE'];

export function ApplicantsPage(): ReactNode {
  const address = new URLSearchParams(useSearch());
  const [, navigate] = useLocation();
  const applicant = address.get('id');
  if (applicant) return <ApplicantPage key={applicant} applicant={applicant} />;

  const matter = MATTERS.find((each) => each === address.get('of'));
  const step = (matter === 'STEP' && address.get('step')) || undefined;
  const show = (of: string): void => navigate(of ? outstandingPath(of as Matter) : APPLICANTS_PATH, { replace: true });
  const view = (
    <NativeSelect
      aria-label={w.show}
      data={[{ value: '', label: w.everyone }, ...MATTERS.map((value) => ({ value, label: w[value] }))]}
      value={matter ?? ''}
      onChange={({ target }) => show(target.value)}
    />
  );
  return (
    <Page title={w.title} actions={view}>
      {matter ? <OutstandingList key={matter} of={matter} step={step} /> : <ApplicantList />}
    </Page>
  );
}
