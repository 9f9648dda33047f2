import { Button, Group, NativeSelect, Stack, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Failure } from '../../api/failure';
import { refresh } from '../../api/queries';
import { send } from '../../api/send';
import { stepName } from '../../language/names';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { type Offer, rulesIn, withRules } from '../files/map-rules';
import { Messages, Warnings } from '../files/messages';
import { w } from './confirm-file.words';

interface Confirmation {
  readonly confirmed: number;
  readonly unchanged: number;
  readonly warnings: readonly string[];
}

/** Confirms one of `steps` for everyone in a table, such as a bank's list. An officer can use it too. */
export function ConfirmFile({ steps }: { steps: readonly string[] }): ReactNode {
  const { id } = useCounselling();
  const { session } = useApi();
  const [rules, setRules] = useState<string>();
  const confirmation = useMutation({
    mutationFn: async (form: FormData) => {
      const [step, body] = [form.get('step') as string, new FormData()];
      for (const rule of rulesIn(rules ?? '')) body.append('map', rule);
      body.append('applicants', form.get('file')!);
      const path = `/counsellings/${id}/steps/${encodeURIComponent(step)}/confirm`;
      const options = { method: 'POST', body, token: session?.token, isLong: true };
      const answer = await send(path, options, (sent) => sent.json() as Promise<Confirmation>).catch(
        (failure: Failure) => {
          throw failure.mayHaveActed ? new Failure('UNCONFIRMED') : failure;
        },
      );
      return { step, ...answer };
    },
    onSettled: () => void refresh(),
  });
  const submit = (event: React.SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    confirmation.mutate(new FormData(event.currentTarget));
  };
  const take = (offer: Offer): void => setRules(withRules(rules ?? '', offer.rules));
  const { data, error } = confirmation;
  const choices = steps.map((value) => ({ value, label: stepName(value) }));
  return (
    <Section title={w.title} lead={w.lead}>
      <form onSubmit={submit}>
        <Stack gap="sm">
          <Group align="end" gap="sm">
            <NativeSelect
              name="step"
              label={w.step}
              required
              data={steps.length > 1 ? [{ value: '', label: w.pick }, ...choices] : choices}
            />
            <TextInput
              name="file"
              type="file"
              label={w.file}
              accept=".csv,.tsv,.txt,.xlsx"
              required
              maw="100%"
              onChange={confirmation.reset}
            />
          </Group>
          {error instanceof Failure && error.code === 'BAD_USER_INPUT' ? (
            <Notice tone="bad" title={w.refused}>
              <Messages lines={error.message.split('\n')} onOffer={take} />
            </Notice>
          ) : (
            <FailureNotice error={error} />
          )}
          {rules !== undefined && (
            <Textarea
              label={w.rules}
              description={w.rulesHint}
              value={rules}
              onChange={({ target }) => setRules(target.value)}
            />
          )}
          <Group>
            <Button type="submit" loading={confirmation.isPending}>
              {w.confirm}
            </Button>
          </Group>
        </Stack>
      </form>
      {data && (
        <>
          <Notice tone="good" title={w.confirmed(stepName(data.step), data.confirmed)}>
            {data.unchanged > 0 && w.unchanged(data.unchanged)}
          </Notice>
          <Warnings lines={data.warnings} onOffer={take} />
        </>
      )}
    </Section>
  );
}
