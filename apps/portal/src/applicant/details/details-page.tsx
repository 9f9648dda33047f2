import { Checkbox, Group, NativeSelect, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { DiscloseCategoryDocument } from '../../api/generated';
import { typeName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { Action, type Fields } from '../../parts/action';
import { Notice, type ServerLine } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { RollFacts } from '../../record/roll-facts';
import { useApi } from '../../session/signed-in';
import { may, useApplication, useCommand } from '../application';
import { w } from './details.words';
import { PersonSection } from './person-section';

export default function DetailsPage(): ReactNode {
  const counselling = useCounselling();
  const application = useApplication();
  return (
    <Page title={w.details} lead={w.lead}>
      <PersonSection />
      <Section title={w.standing}>
        <RollFacts application={application} />
        {may(application, 'DISCLOSE') ? (
          <Group>
            <Disclose />
          </Group>
        ) : (
          <Notice tone="info" title={application.locked ? w.isLocked : w.whileOpen} />
        )}
      </Section>
      <Section title={w.disclosure} lead={w.optional}>
        <Title order={3}>{w.costsNot}</Title>
        <ul className="points">
          <li>{w.keepsOpen}</li>
          <li>{w.neverWorse}</li>
        </ul>
        <Title order={3}>{w.costs}</Title>
        <ul className="points">
          <li>{w.documents}</li>
          <li>{w.seenBy}</li>
          <li>{counselling.policy.editsBetweenRounds ? w.holderKeeps : w.locks}</li>
        </ul>
      </Section>
    </Page>
  );
}

function Disclose(): ReactNode {
  const { categories, horizontalTypes } = useCounselling();
  const { category, horizontal } = useApplication();
  const { ask } = useApi();
  const command = useCommand();
  // A type of hers may be spelt otherwise than the matrix has it, or not be there at all. It must not drop out unseen.
  const types = new Map([...horizontalTypes, ...horizontal].map((type) => [type.toLowerCase(), type]));
  const disclose = async ({ text, all }: Fields): Promise<ServerLine[]> => {
    const input = command({ category: text('category') || null, horizontal: all('type') });
    return (await ask(DiscloseCategoryDocument, { input })).discloseCategory.warningDetails;
  };
  return (
    <Action label={w.change} confirm={w.save} run={disclose}>
      <NativeSelect
        name="category"
        label={v.category}
        defaultValue={category ?? ''}
        data={[{ value: '', label: w.noCategory }, ...categories]}
      />
      {types.size > 0 && (
        <Checkbox.Group label={w.types} description={w.typesHint} defaultValue={horizontal}>
          <Stack gap="sm" mt="xs">
            {[...types.values()].map((type) => (
              <Checkbox key={type} name="type" size="md" value={type} label={typeName(type)} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
    </Action>
  );
}
