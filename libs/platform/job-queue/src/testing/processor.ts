import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Attempt } from '@avantan/counselling';
import { performTasks } from '@avantan/service';

// A counselling's name says what its allocation does. Each try is noted in a file of that name.
performTasks<Attempt>(async () => async ({ counselling }) => {
  const file = join(__dirname, counselling);
  appendFileSync(file, `${process.pid}\n`);
  const tries = readFileSync(file, 'utf8').trim().split('\n').length;
  const isHeld = () => !existsSync(`${file}.released`);

  if (counselling === 'crash') process.kill(process.pid, 'SIGKILL');
  if (counselling === 'unlucky' && tries < 3) throw new Error('An outage.');
  if (counselling === 'unlucky' && tries === 3) process.kill(process.pid, 'SIGKILL');
  if (counselling === 'freeze' && tries === 1) process.kill(process.pid, 'SIGSTOP');
  while (counselling === 'busy' && isHeld()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  while (counselling === 'held' && isHeld()) await sleep(50);
});
