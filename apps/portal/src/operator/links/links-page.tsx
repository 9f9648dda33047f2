import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { ApplicantLinksDocument } from '../../api/generated';
import { allPages } from '../../api/pages';
import { personName } from '../../desk/person';
import { dateTime } from '../../language/format';
import { v } from '../../language/vocabulary.words';
import { csv, DownloadButton } from '../../parts/download';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { linkOf, LinkToCopy } from './link-to-copy';
import { RevokeLinks } from './revoke-links';
import { w } from './links.words';

export function LinksPage(): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const [days, setDays] = useState('60');
  const [applicant, setApplicant] = useState('');
  const issue = useMutation({
    gcTime: 0,
    mutationFn: async () => {
      const input = { counselling: id, days: Number(days), applicant: applicant.trim() || null };
      let expiresAt = '';
      const tokens = await allPages(async (after) => {
        const { issueSignInTokens: page } = await ask(ApplicantLinksDocument, { input: { ...input, after } });
        expiresAt ||= page.expiresAt;
        return page;
      });
      return { expiresAt, links: tokens };
    },
  });
  const submit = (event: React.SyntheticEvent): void => {
    event.preventDefault();
    issue.mutate();
  };
  const { links, expiresAt = '' } = issue.data ?? {};
  // A leading plus would be taken for a formula, and the apostrophe that guards it would spoil the number for sending.
  const file = (): Promise<Blob> =>
    csv([
      ['applicant', 'link', 'name', 'email', 'mobile'],
      ...links!.map(({ applicant, token, name, email, mobile }) => [
        applicant,
        linkOf(token),
        name,
        email,
        mobile?.replace('+', '') ?? null,
      ]),
    ]);

  return (
    <Page title={w.title} lead={w.lead}>
      <Notice tone="warning" title={w.secret}>
        {w.secretHow}
      </Notice>
      <Section>
        <Stack component="form" onSubmit={submit} maw={420}>
          <TextInput
            label={w.who}
            description={w.whoHint}
            value={applicant}
            onChange={({ target }) => setApplicant(target.value)}
          />
          <TextInput
            type="number"
            label={w.days}
            required
            min={1}
            max={365}
            value={days}
            onChange={({ target }) => setDays(target.value)}
          />
          <Group>
            <Button type="submit" loading={issue.isPending}>
              {w.issue}
            </Button>
          </Group>
        </Stack>
      </Section>
      <FailureNotice error={issue.error} />
      {links?.length === 0 && <Notice tone="info" title={w.nobody} />}
      {!!links?.length && (
        <Section>
          <Notice tone="good" title={w.issued(links.length, dateTime(expiresAt))} />
          {links.length === 1 && (
            <>
              <Text fw={600}>{personName(links[0]!)}</Text>
              <LinkToCopy token={links[0]!.token} />
            </>
          )}
          <Group>
            <DownloadButton name={`${id}-sign-in-links.csv`} make={file}>
              {v.download}
            </DownloadButton>
          </Group>
        </Section>
      )}
      <RevokeLinks onRevoked={() => links?.length === 1 && issue.reset()} />
    </Page>
  );
}
