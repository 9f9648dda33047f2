import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Matter } from '../../api/generated';
import { personName } from '../../desk/person';
import { useName } from './use-name';

export const APPLICANTS_PATH = '/operate/applicants';

export function outstandingPath(of: Matter, step?: string): string {
  return `${APPLICANTS_PATH}?${new URLSearchParams({ of, ...(step && { step }) })}`;
}

/** Left out, the name is looked up. */
export function ApplicantLink({ applicant, name }: { applicant: string; name?: string | null }): ReactNode {
  const found = useName(applicant, name === undefined);
  const href = `${APPLICANTS_PATH}?id=${encodeURIComponent(applicant)}`;
  return (
    <Anchor component={Link} href={href} size="sm" underline="always">
      {personName({ applicant, name: name ?? found })}
    </Anchor>
  );
}
