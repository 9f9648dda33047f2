import { type ButtonProps, Group, Text, TextInput } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import {
  IssueStaffLinkDocument,
  RemoveStaffDocument,
  RevokeStaffLinksDocument,
  type StaffMemberFragment,
} from '../../api/generated';
import { serverTime } from '../../api/server-clock';
import { dateTime } from '../../language/format';
import { v } from '../../language/vocabulary.words';
import { Action } from '../../parts/action';
import { Gradual } from '../../parts/gradual';
import { Tag } from '../../parts/notice';
import { useProgrammeSearch } from '../../parts/search';
import { useApi } from '../../session/signed-in';
import { LinkAction, type OnLink } from './link-action';
import { w } from './staff.words';

const AT_A_GLANCE = 20;
const SMALL: ButtonProps = { size: 'xs', px: 8 };

export function Members({ members, onLink }: { members: readonly StaffMemberFragment[]; onLink: OnLink }): ReactNode {
  const [text, setText] = useState('');
  const named = useMemo(
    () => members.map((member) => ({ id: member.id, institute: member.institute ?? '', title: member.name, member })),
    [members],
  );
  const found = useProgrammeSearch(named, text);
  return (
    <>
      {(members.length > AT_A_GLANCE || text) && (
        <TextInput type="search" label={v.search} value={text} onChange={({ target }) => setText(target.value)} />
      )}
      {found.length === 0 && <Text size="sm">{text ? v.nothingMatches : w.nobodyYet}</Text>}
      <Gradual items={found} step={AT_A_GLANCE}>
        {(shown) => (
          <ul className="members">
            {shown.map(({ member }) => (
              <Member key={member.id} member={member} onLink={onLink} />
            ))}
          </ul>
        )}
      </Gradual>
    </>
  );
}

function Member({ member, onLink }: { member: StaffMemberFragment; onLink: OnLink }): ReactNode {
  const { id, name, counselling, institute, addedBy, addedAt, linksUntil, isYou } = member;
  const { ask, session } = useApi();
  const input = { id, counselling };
  const hasLink = linksUntil !== null && Date.parse(linksUntil) > serverTime();
  const isInReach = !session!.counselling || counselling !== null;
  return (
    <li aria-label={name}>
      <div>
        <strong>{name}</strong> {isYou && <Tag tone="info">{w.you}</Tag>}{' '}
        {!hasLink && <Tag tone="warning">{w.noLink}</Tag>}
        <p>{institute ?? (counselling ? w.thisCounselling : w.allCounsellings)}</p>
        {hasLink && <small>{w.linkUntil(dateTime(linksUntil))}</small>}
        {addedBy && <small>{w.added(addedBy, dateTime(addedAt))}</small>}
      </div>
      {isInReach && !isYou && (
        <Group gap={6}>
          <LinkAction
            label={w.newLink}
            title={w.linkFor(name)}
            button={SMALL}
            onLink={onLink}
            make={async (days) => (await ask(IssueStaffLinkDocument, { input: { ...input, days } })).issueStaffLink}
          >
            <Text size="sm">{w.oldOnesStay}</Text>
          </LinkAction>
          {hasLink && (
            <Action
              label={w.revoke}
              isGrave
              button={SMALL}
              run={async () => void (await ask(RevokeStaffLinksDocument, { input }))}
            >
              <Text>{w.revokeMeans(name)}</Text>
            </Action>
          )}
          <Action
            label={w.remove}
            isGrave
            button={SMALL}
            run={async () => void (await ask(RemoveStaffDocument, { input }))}
          >
            <Text>{w.removeMeans(name)}</Text>
          </Action>
        </Group>
      )}
    </li>
  );
}
