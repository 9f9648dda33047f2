import { worthTelling } from './worth-telling';

it("tells of another's pool only where that is why she missed a choice", () => {
  const misses: any[] = [
    { choice: 1, reason: 'NOT_ELIGIBLE' },
    { choice: 2, reason: 'NOT_ELIGIBLE' },
    { choice: 2, reason: 'OUTRANKED' },
    { choice: 3, reason: 'NOT_ELIGIBLE' },
  ];
  expect(worthTelling(misses, 3)).toEqual([misses[0], misses[2]]);
});
