import { Component, type ReactNode } from 'react';
import { FailureNotice } from '../parts/failure-notice';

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
    return error ? <FailureNotice error={error} onRetry={() => location.reload()} /> : this.props.children;
  }
}
