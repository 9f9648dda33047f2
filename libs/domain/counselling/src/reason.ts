import { type Refusal, refuse } from './decision';

export function unlessReasoned({ reason }: { readonly reason: string }): Refusal | undefined {
  return reason.trim() === '' ? refuse('BAD_USER_INPUT', 'Give a reason. It is kept on record.') : undefined;
}
