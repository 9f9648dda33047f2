import { setImmediate as turn } from 'node:timers/promises';
import { Places } from './places';

it('starts a crowd a few at a time, in order, and passes over those who have left', async () => {
  const places = new Places<number>();
  const started: number[] = [];
  for (let holder = 1; holder <= 140; holder++) {
    places.take(holder, 1);
    places.inTurn(holder, () => started.push(holder));
  }
  places.release(130);
  await turn();
  expect(started.slice(127)).toEqual([128, 129, 131, 132]);

  for (let refused = 0; refused < 64; refused++) places.noteRefusal();
  await turn();
  expect([started.length, places.takenByOthers(0), places.takenByOthers(1)]).toEqual([139, 139, 138]);
});

it('gives way while connections are being accepted, but not for ever', async () => {
  const places = new Places<string>();
  let [hasStarted, turns] = [false, 0];
  places.take('crowd', 200);
  places.inTurn('crowd', () => (hasStarted = true));
  for (; !hasStarted && turns < 1000; turns++) {
    places.noteNewcomer();
    await turn();
  }
  expect(turns).toBe(65);
});
