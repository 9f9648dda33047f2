import { Failure } from '../api/failure';
import { inBatches } from './in-batches';

describe('sending in batches', () => {
  const failingAt = (item: string, error: Error) => async (items: readonly string[]) => {
    if (items.includes(item)) throw error;
    return { changed: items.length - 1, unchanged: 1 };
  };

  it('goes on after a refusal, and says whose it was', async () => {
    const error = new Failure('INVALID_STATE');
    expect(await inBatches([...'abcde'], 2, failingAt('c', error))).toEqual({
      changed: 1,
      unchanged: 2,
      failed: [{ items: ['c', 'd'], error }],
      untried: [],
    });
  });

  it.each(['UNCONFIRMED', 'OFFLINE', 'UNAUTHENTICATED'])('stops at %s, and says who was not tried', async (code) => {
    const error = new Failure(code);
    expect(await inBatches([...'abcde'], 2, failingAt('c', error))).toEqual({
      changed: 1,
      unchanged: 1,
      failed: [{ items: ['c', 'd'], error }],
      untried: ['e'],
    });
  });
});
