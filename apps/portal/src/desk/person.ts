export interface Person {
  readonly applicant: string;
  readonly name?: string | null;
}

/** With her id, since two can share a name. */
export function personName({ applicant, name }: Person): string {
  return name ? `${name} (${applicant})` : applicant;
}
