import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';

export function applicantPath(applicant: string): string {
  return `/operate/applicants?id=${encodeURIComponent(applicant)}`;
}

export function ApplicantLink({ applicant }: { applicant: string }): ReactNode {
  return (
    <Anchor component={Link} href={applicantPath(applicant)} size="sm" underline="always">
      {applicant}
    </Anchor>
  );
}
