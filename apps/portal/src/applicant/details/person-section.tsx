import { Group, Radio, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { type Language, SetLanguageDocument } from '../../api/generated';
import { refresh } from '../../api/queries';
import { v } from '../../language/vocabulary.words';
import { Facts } from '../../parts/facts';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice, Tag } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { useApplication } from '../application';
import { w } from './details.words';

export function PersonSection(): ReactNode {
  const { applicant, name, email, mobile } = useApplication();
  return (
    <Section title={w.you}>
      <Facts
        facts={[
          [w.name, name ?? w.notOnRecord],
          [v.applicant, applicant],
          [w.email, email ?? w.notOnRecord],
          [w.mobile, mobile ?? w.notOnRecord],
        ]}
      />
      {(email ?? mobile) ? (
        <Text size="sm" c="dimmed">
          {w.youLead}
        </Text>
      ) : (
        <Notice tone="warning" title={w.unreachable} />
      )}
      <MessageLanguage />
    </Section>
  );
}

function MessageLanguage(): ReactNode {
  const { id } = useCounselling();
  const { language } = useApplication();
  const { ask } = useApi();
  const choose = useMutation({
    mutationFn: (chosen: Language) => ask(SetLanguageDocument, { input: { counselling: id, language: chosen } }),
    onSettled: refresh,
  });
  return (
    <>
      <Radio.Group
        label={w.language}
        description={!language && w.bothLanguages}
        value={choose.isPending ? choose.variables : language}
        onChange={(chosen) => choose.mutate(chosen)}
      >
        <Group mt="xs">
          <Radio size="md" value="EN" label={<span lang="en">English</span>} />
          <Radio size="md" value="HI" label={<span lang="hi">हिन्दी</span>} />
          <span role="status">{choose.isSuccess && <Tag tone="good">{w.languageSaved}</Tag>}</span>
        </Group>
      </Radio.Group>
      <FailureNotice error={choose.error} />
    </>
  );
}
