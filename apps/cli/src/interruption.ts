/** Lets work that writes files clean up after Ctrl-C, which would otherwise end the process on the spot. */
export async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.on('SIGINT', abort).on('SIGTERM', abort);
  try {
    await work(controller.signal);
  } catch (error) {
    throw controller.signal.aborted ? new Error('Interrupted. Nothing was written.') : error;
  } finally {
    process.off('SIGINT', abort).off('SIGTERM', abort);
  }
}
