import type { Applicant } from '@avantan/market';
import { applicantRows, choiceRows, seatRows } from '@avantan/market-files';
import { simulate } from '@avantan/simulation';
import { csvText, type Rows } from '@avantan/tables';
import type { PlatformClient } from '../platform/client';
import { demoSeats } from './demo-seats';

const APPLICANTS = 2000;
export const LATECOMER = 'A0001';

export function demoFiles(): Parameters<PlatformClient['import']>[1] {
  const seats = demoSeats();
  const simulation = simulate(seats, { applicants: APPLICANTS, seed: 'demo', meanChoices: 12 });
  const lists = simulation.applicants.map(({ id }, index) => ({
    id,
    choices: id === LATECOMER ? [] : simulation.choicesOf(index),
  }));
  const file = (name: string, rows: Rows): { name: string; blob: Blob } => ({
    name,
    blob: new Blob([...csvText(rows)]),
  });
  return {
    seats: file('seats.csv', seatRows(seats)),
    applicants: file('applicants.csv', rollRows(simulation.applicants, seats.meritLists)),
    choices: file('choices.csv', choiceRows(lists)),
  };
}

/** Names that are nobody's, at a domain that takes no mail. */
function* rollRows(applicants: readonly Applicant[], meritLists: readonly string[]): Rows {
  const [header, ...rows] = applicantRows(applicants, meritLists);
  yield [...header!, 'name', 'email'];
  for (const [at, { id }] of applicants.entries())
    yield [...rows[at]!, `Demo Applicant ${id.slice(1)}`, `${id.toLowerCase()}@example.org`];
}
