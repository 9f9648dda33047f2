// The entry of the threads that `startScan` starts. Now and then it posts how many more bytes it has read, and last the scan.
import { parentPort, workerData } from 'node:worker_threads';
import { type Part, scanFile } from './scan-file';

const BYTES_BETWEEN_REPORTS = 1 << 24;

let unreported = 0;
const scan = scanFile(workerData as Part, (bytes) => {
  if ((unreported += bytes) < BYTES_BETWEEN_REPORTS) return;
  parentPort!.postMessage(unreported);
  unreported = 0;
});
parentPort!.postMessage(
  scan,
  scan?.pages.flatMap(({ runs, codes }) => [runs.buffer, codes.buffer] as ArrayBuffer[]),
);
