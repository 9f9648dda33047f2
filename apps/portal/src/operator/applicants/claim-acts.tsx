import { Checkbox, Group, NativeSelect, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  type ApplicantInput,
  type ClaimInput,
  CorrectDisclosureDocument,
  RejectClaimDocument,
  RestoreClaimDocument,
} from '../../api/generated';
import { useApplication } from '../../applicant/application';
import { typeName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import type { Fields } from '../../parts/action';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ReasonField } from '../reason-field';
import { ActOn } from './act-on';
import { w } from './acts.words';

export function ClaimActs(): ReactNode {
  const { id: counselling, categories, horizontalTypes } = useCounselling();
  const { applicant, category, horizontal, rejectedCategories, rejectedTypes } = useApplication();
  const { ask } = useApi();
  const about = ({ text }: Fields): ApplicantInput => ({ counselling, applicant, reason: text('reason') });
  const claim = (fields: Fields): ClaimInput => ({ ...about(fields), ...(JSON.parse(fields.text('claim')) as object) });
  const correct = async (fields: Fields): Promise<string[]> => {
    const input = { ...about(fields), category: fields.text('category'), horizontal: fields.all('horizontal') };
    return (await ask(CorrectDisclosureDocument, { input })).correctDisclosure.warnings;
  };
  const restore = async (fields: Fields): Promise<string[]> =>
    (await ask(RestoreClaimDocument, { input: claim(fields) })).restoreClaim.warnings;
  const reject = async (fields: Fields): Promise<string[]> =>
    (await ask(RejectClaimDocument, { input: claim(fields) })).rejectClaim.warnings;

  const reason = <ReasonField shownTo="applicant" />;
  const own = category ? [category] : [];
  // What she has is offered even if the matrix has no seat for it, or correcting one thing would take away another.
  const types = [...new Set([...horizontalTypes, ...horizontal])];
  return (
    <Group gap="xs">
      <ActOn act="correct" run={correct}>
        <NativeSelect
          name="category"
          label={v.category}
          data={[{ value: 'OPEN', label: w.noCategory }, ...new Set([...categories, ...own])]}
          defaultValue={category ?? 'OPEN'}
        />
        {types.length > 0 && (
          <Checkbox.Group label={w.reserves} defaultValue={horizontal}>
            <Stack gap="xs" mt={4}>
              {types.map((type) => (
                <Checkbox key={type} name="horizontal" value={type} label={typeName(type)} />
              ))}
            </Stack>
          </Checkbox.Group>
        )}
        {reason}
      </ActOn>
      {rejectedCategories.length + rejectedTypes.length > 0 && (
        <ActOn act="restore" run={restore}>
          <ClaimField categories={rejectedCategories} types={rejectedTypes} />
          {reason}
        </ActOn>
      )}
      {own.length + horizontal.length > 0 && (
        <ActOn act="reject" isGrave run={reject}>
          <ClaimField categories={own} types={horizontal.flatMap(withOuterTypes)} />
          {reason}
        </ActOn>
      )}
    </Group>
  );
}

/** `PwD/blind` is a claim to `PwD` too, and either can fail. */
function withOuterTypes(type: string): string[] {
  return type.split('/').map((_, depth, path) => path.slice(0, depth + 1).join('/'));
}

function ClaimField({ categories, types }: { categories: readonly string[]; types: readonly string[] }): ReactNode {
  const data = [
    ...categories.map((category) => ({ label: category, value: JSON.stringify({ category }) })),
    ...[...new Set(types)].map((type) => ({ label: typeName(type), value: JSON.stringify({ horizontal: type }) })),
  ];
  return <NativeSelect name="claim" label={w.claim} data={data} />;
}
