import { Button, Modal, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useContext, useState } from 'react';
import { StaffDocument, type StaffLinkFragment } from '../../api/generated';
import { dateTime } from '../../language/format';
import { v } from '../../language/vocabulary.words';
import { Loaded } from '../../parts/loaded';
import { Page, Section } from '../../parts/page';
import { CounsellingContext } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { LinkToCopy } from '../links/link-to-copy';
import { AddColleague, AddOfficer } from './add-staff';
import { Members } from './members';
import { OwnLink } from './own-link';
import './staff.css';
import { w } from './staff.words';

/** Outside any counselling, it has the operators of all counsellings alone. */
export function StaffPage(): ReactNode {
  const counselling = useContext(CounsellingContext)?.id;
  const { ask, reader } = useApi();
  const query = useQuery({
    queryKey: ['staff', counselling, reader],
    queryFn: () => ask(StaffDocument, { counselling }),
  });
  const [link, setLink] = useState<StaffLinkFragment>();
  return (
    <Page title={w.title} lead={w.lead}>
      <Loaded query={query}>
        {({ staff }) => (
          <>
            <OwnLink member={staff.find(({ isYou }) => isYou)} />
            <Section
              title={w.operators}
              lead={w.operatorsCan}
              actions={<AddColleague counselling={counselling} onLink={setLink} />}
            >
              <Members members={staff.filter(({ role }) => role === 'OPERATOR')} onLink={setLink} />
            </Section>
            {counselling && (
              <Section
                title={w.officers}
                lead={w.officersCan}
                actions={<AddOfficer counselling={counselling} onLink={setLink} />}
              >
                <Members members={staff.filter(({ role }) => role === 'INSTITUTE')} onLink={setLink} />
              </Section>
            )}
          </>
        )}
      </Loaded>
      {link && (
        <Modal
          opened
          onClose={() => setLink(undefined)}
          title={w.linkFor(link.member.name)}
          closeButtonProps={{ 'aria-label': v.close }}
          closeOnClickOutside={false}
        >
          <Stack>
            <Text size="sm">{w.sendIt(dateTime(link.expiresAt))}</Text>
            <LinkToCopy token={link.token} />
            <Button variant="default" onClick={() => setLink(undefined)}>
              {w.done}
            </Button>
          </Stack>
        </Modal>
      )}
    </Page>
  );
}
