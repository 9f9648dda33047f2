import { useTimeout, useWindowEvent } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { Component, type ReactNode, Suspense, useState } from 'react';
import { Failure } from '../api/failure';
import { send } from '../api/send';
import { LONGEST_SILENCE } from '../api/deadline';
import { FailureNotice } from '../parts/failure-notice';
import { Waiting } from '../parts/loaded';

interface Props {
  readonly path: string;
  readonly children: ReactNode;
}

/** Mostly for a page whose script did not arrive. Only a reload makes the browser ask for it again. */
export class FaultBoundary extends Component<Props, { error: Error | null }> {
  override state = { error: null };

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override componentDidUpdate({ path }: Props): void {
    if (path !== this.props.path && this.state.error) this.setState({ error: null });
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? <Fault error={error} /> : <Suspense fallback={<AwaitedScript />}>{this.props.children}</Suspense>;
  }
}

/** The fetching of a script cannot be aborted. If it does come, the page takes the place of this. */
function AwaitedScript(): ReactNode {
  const [isLate, setLate] = useState(false);
  useTimeout(() => setLate(true), LONGEST_SILENCE, { autoInvoke: true });
  return isLate ? <Fault error={new Failure('SILENT')} /> : <Waiting />;
}

/** A reload with no connection would swap the portal for the browser's error page, so it waits for one. */
function Fault({ error }: { error: Error }): ReactNode {
  const reload = useMutation({
    mutationFn: () => send(location.pathname, { cache: 'no-store' }, (page) => page.text()),
    onSuccess: () => location.reload(),
  });
  useWindowEvent('online', () => reload.mutate());
  return (
    <FailureNotice
      error={reload.error ?? (navigator.onLine ? error : new Failure('OFFLINE'))}
      onRetry={() => reload.mutate()}
    />
  );
}

/** For a part of the shell with a script of its own. If that is late or lost, the page shows without it. */
export class Optional extends Component<{ readonly children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return !this.state.hasFailed && <Suspense>{this.props.children}</Suspense>;
  }
}
