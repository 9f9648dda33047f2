// The entry of the thread that `startScan` starts. It posts the number of bytes read now and then, and last the scan.
import { parentPort, workerData } from 'node:worker_threads';
import { scanFile } from './scan-file';

const BYTES_BETWEEN_REPORTS = 1 << 24;

let reported = 0;
const scan = scanFile(workerData as string, (read) => {
  if (read - reported >= BYTES_BETWEEN_REPORTS) parentPort!.postMessage((reported = read));
});
parentPort!.postMessage(
  scan,
  scan?.pages.map(({ buffer }) => buffer as ArrayBuffer),
);
