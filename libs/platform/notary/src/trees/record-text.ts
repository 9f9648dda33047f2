import { hash } from 'node:crypto';
import type { Recorded } from '@avantan/counselling';
import { pairsOf } from '../receipts';

export function recordText({ facts, choices }: Recorded): string {
  return JSON.stringify({ ...facts, choices: pairsOf(choices) });
}

/** 128 bits. Knowing her own tells an applicant nothing of the secret, or of anyone else's. */
export function saltOf(secret: string, tree: 'applicant' | 'programme', id: string): string {
  return hash('sha256', `${tree}\0${id}\0${secret}`).slice(0, 32);
}
