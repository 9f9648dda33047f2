import { Button, type ButtonProps, Group, Modal, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { refresh } from '../api/queries';
import { v } from '../language/vocabulary.words';
import { FailureNotice } from './failure-notice';
import { Notice, type ServerLine, ServerLines } from './notice';

export interface Fields {
  readonly text: (name: string) => string;
  readonly all: (name: string) => string[];
}

interface Props {
  readonly label: string;
  readonly title?: string;
  readonly confirm?: string;
  readonly isGrave?: boolean;
  readonly isWide?: boolean;
  /** While false, it cannot be confirmed. */
  readonly isReady?: boolean;
  readonly button?: ButtonProps;
  /** Gets the dialog's fields. What it returns is shown as warnings. */
  readonly run: (fields: Fields) => Promise<readonly ServerLine[] | void>;
  /** Called once the page shows what the act did. */
  readonly onDone?: () => void;
  /** The consequence in plain words, and any fields. */
  readonly children: ReactNode;
}

/**
 * A button that asks first. A refusal shows in the dialog, with all that was typed still there.
 * The dialog stays while the act runs, since leaving it would stop nothing.
 */
export function Action(props: Props): ReactNode {
  const {
    label,
    title = label,
    confirm = label,
    isGrave,
    isWide,
    isReady = true,
    button,
    run,
    onDone,
    children,
  } = props;
  const [isOpen, setOpen] = useState(false);
  const close = (): void => {
    setOpen(false);
    void refresh();
  };
  const action = useMutation({
    mutationFn: async (form: FormData) => {
      const all = (name: string): string[] => form.getAll(name) as string[];
      const warnings = (await run({ all, text: (name) => all(name)[0] ?? '' })) ?? [];
      // Refreshing can take this very button off the page, so warnings are read first.
      if (warnings.length === 0) await refresh().then(() => setOpen(false));
      return warnings;
    },
    onSuccess: onDone,
  });
  const open = (): void => {
    action.reset();
    setOpen(true);
  };
  const submit = (event: React.SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    action.mutate(new FormData(event.currentTarget));
  };

  return (
    <>
      <Button
        variant={isGrave ? 'outline' : 'default'}
        color={isGrave ? 'red.9' : undefined}
        {...button}
        onClick={open}
      >
        {label}
      </Button>
      <Modal
        opened={isOpen}
        onClose={close}
        title={title}
        size={isWide ? 'xl' : undefined}
        closeButtonProps={{ 'aria-label': v.close, disabled: action.isPending }}
        closeOnClickOutside={false}
        closeOnEscape={!action.isPending}
      >
        {action.data?.length ? (
          <Stack>
            <Notice tone="warning" title={v.doneWithNotes}>
              <ServerLines lines={action.data} />
            </Notice>
            <Button onClick={close}>{v.understood}</Button>
          </Stack>
        ) : (
          <form onSubmit={submit}>
            <Stack>
              {children}
              <Stack className="dialog-foot">
                <FailureNotice error={action.error} />
                <Group justify="end">
                  <Button variant="default" disabled={action.isPending} onClick={close}>
                    {v.goBack}
                  </Button>
                  <Button
                    type="submit"
                    color={isGrave ? 'red.9' : undefined}
                    disabled={!isReady}
                    loading={action.isPending}
                  >
                    {confirm}
                  </Button>
                </Group>
              </Stack>
            </Stack>
          </form>
        )}
      </Modal>
    </>
  );
}
